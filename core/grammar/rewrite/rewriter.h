#pragma once

#include "core/grammar/rewrite/chooser.h"
#include "core/grammar/rewrite/matcher.h"
#include "core/grammar/rewrite/rewrite.h"
#include "core/grammar/rewrite/tape.h"
#include "core/grammar/rewrite/working_rule.h"

namespace talea::grammar {

/// One run of a grammar's rules.
class Rewriter {
public:
    Rewriter(const Request& request, Origins origins, Reservations reserved,
             std::function<void(const Replacement&)> watch);

    /// Can be called once.
    Structure run();
    std::optional<Reservations> lateClaims() const { return chooser_.lateClaims(); }

private:
    /// The part of the string that has changed, as the number of untouched tokens at each end. A rule needs
    /// to look only there, so a string that grows at one point costs linear time, however many cycles it
    /// takes.
    struct Changes {
        static constexpr std::size_t all = std::numeric_limits<std::size_t>::max();

        std::size_t cleanPrefix = all;
        std::size_t cleanSuffix = all;

        bool empty() const { return cleanPrefix == all; }
        void add(Changes other) {
            cleanPrefix = std::min(cleanPrefix, other.cleanPrefix);
            cleanSuffix = std::min(cleanSuffix, other.cleanSuffix);
        }
    };

    /// Where new tokens come from.
    struct Branch {
        Place place{};
        Seed seed{};
        std::uint32_t node = none;
    };

    void runMetaproductions(Elements& start);
    Elements expandMetaproduction(std::uint32_t index);
    void load(Elements elements, Place root);
    /// Gives whether anything matched.
    bool cycle(const std::vector<std::uint32_t>& rules);
    Changes pass(std::uint32_t index, Changes unseen);
    void replace(std::uint32_t index);
    std::uint32_t countOf(const Rule& rule, Node& repeat);
    void choose(const WorkingRule& working, Node node);
    void write(const WorkingRule& working, const Elements& elements, Branch branch);
    void put(const Rule& rule, Token token);
    const Elements& stringFrom(const WorkingRule& working, RandomKey key);

    std::uint32_t record(const Node& node);
    std::uint32_t originOf(const Element& element, std::uint32_t node);
    void charge(const Rule& rule, std::uint64_t choices, std::uint64_t visits);

    const Request& request_;
    std::function<void(const Replacement&)> watch_;
    Structure structure_;
    /// Null if origins are off.
    Derivation* derivation_ = nullptr;
    Machine machine_;
    Pins pins_;
    Chooser chooser_;
    Matcher matcher_;
    Tape tape_;

    std::vector<WorkingRule> rules_;
    std::vector<std::uint32_t> metaproductions_;
    std::vector<std::uint32_t> ordinaryRules_;
    /// For each rule, what has changed since its last pass.
    std::vector<Changes> unseen_;
    /// For each rule, a position before which no match was begun and then failed at a gap; else
    /// `Changes::all`.
    std::vector<std::size_t> nearMisses_;
    Tokens matched_;
    Elements functionResult_;

    std::uint64_t cycle_ = 0;
    std::uint64_t choices_ = 0;
    std::uint64_t visits_ = 0;
    std::size_t longest_ = 0;
};

} // namespace talea::grammar
