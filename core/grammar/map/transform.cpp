#include "core/grammar/map/transform.h"

#include "core/grammar/limits.h"
#include "core/grammar/rewrite/tape.h"

#include <algorithm>
#include <array>

namespace talea::grammar {
namespace {

/// Offsets are summed over any depth of nesting, and reduced only where the set is known.
__extension__ using WideIndex = __int128;

/// What every pass needs.
struct Passage {
    const Tokens& tokens;
    const Provenance& provenance;
    Lexicon& lexicon;
    const CancelToken& cancel;

    WordKind kindAt(std::size_t at) const { return lexicon.vocabulary().kind(tokens[at].word); }
    bool opensAt(std::size_t at) const { return at < tokens.size() && tokens[at].is(WordKind::Open); }

    [[noreturn]] void fail(std::size_t at, std::string message) const {
        throw Fault({provenance.siteOf(tokens[at]).span,
                     std::move(message),
                     Severity::Error,
                     {localize("in the string %1", lexicon.vocabulary().excerpt(tokens, at))}});
    }
};

/// Applies @T and @I in one pass. A morpheme inside both is transposed first, whichever is the outer.
///
/// It also checks the parentheses, and ends the last argument of each @M with a comma, so that later passes
/// cannot mistake a group that moves next to it for one more.
class Mover {
public:
    explicit Mover(const Passage& passage) : passage_(passage) {}

    Tokens run() {
        const Tokens& tokens = passage_.tokens;
        reserveString(result_, tokens.size());
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            throwIfCancelled(passage_.cancel);
            const WordKind kind = passage_.kindAt(at);
            if (kind == WordKind::Name)
                result_.push_back(shifts_ > 0 ? moved(at) : tokens[at]);
            else if (kind == WordKind::Close)
                close(at);
            else if (kind == WordKind::Open)
                open(at, at);
            else if (!passage_.opensAt(at + 1))
                passage_.fail(at, localize("'(' is missing after %1.",
                                           passage_.lexicon.vocabulary().spelling(tokens[at].word)));
            else
                openMarker(at++);
        }
        if (!groups_.empty())
            passage_.fail(groups_.back().head, localize("A ')' is missing for this group."));
        return std::move(result_);
    }

private:
    struct Group {
        /// The marker, or else the opening parenthesis.
        std::size_t head = 0;
        bool isFirstArgument = true;
    };

    /// The inversions from the outermost down to one level, as index -> offset + sign * index.
    struct Mirror {
        WideIndex offset = 0;
        int sign = 1;
    };

    void openMarker(std::size_t at) {
        const WordKind kind = passage_.kindAt(at);
        if (kind == WordKind::Backwards || kind == WordKind::Merge) {
            result_.push_back(passage_.tokens[at]);
            return open(at, at + 1);
        }
        groups_.push_back({at});
        ++shifts_;
        if (kind == WordKind::Transpose)
            transposition_ += passage_.lexicon.vocabulary().amount(passage_.tokens[at].word);
        else
            ++inversions_;
    }

    void open(std::size_t head, std::size_t parenthesis) {
        groups_.push_back({head});
        result_.push_back(passage_.tokens[parenthesis]);
    }

    void close(std::size_t& at) {
        if (groups_.empty())
            passage_.fail(at, localize("A '(' is missing for this ')'."));
        const Group group = groups_.back();
        groups_.pop_back();
        const WordKind kind = passage_.kindAt(group.head);
        if (kind == WordKind::Transpose) {
            --shifts_;
            transposition_ -= passage_.lexicon.vocabulary().amount(passage_.tokens[group.head].word);
            return;
        }
        if (kind == WordKind::Invert) {
            --shifts_;
            --inversions_;
            for (std::vector<Mirror>& mirrors : mirrors_)
                mirrors.resize(std::min(mirrors.size(), inversions_));
            return;
        }
        result_.push_back(passage_.tokens[at]);
        if (kind != WordKind::Merge)
            return;
        if (!passage_.tokens[at].comma && passage_.opensAt(at + 1)) {
            open(group.head, ++at);
            groups_.back().isFirstArgument = false;
        } else if (group.isFirstArgument) {
            passage_.fail(group.head, localize("@M merges two or more strings: @M (q, e) (c4, d4)."));
        } else {
            result_.back().comma = 1;
        }
    }

    Token moved(std::size_t at) {
        Token token = passage_.tokens[at];
        const Meaning& meaning = passage_.lexicon.require(passage_.tokens, at, passage_.provenance);
        const std::uint32_t set = meaning.set;
        if (set == none)
            return token;
        const bool isChromatic = set == Meaning::chromatic;
        const auto wrapped = [&](WideIndex index) {
            if (isChromatic)
                return index;
            const auto size = static_cast<WideIndex>(passage_.lexicon.mapping()->sets[set].size());
            return (index % size + size) % size;
        };

        WideIndex index = wrapped(meaning.index + transposition_);
        // This morpheme is the axis of each @I that has met none yet. A pitch and a place in a declared set
        // cannot be compared, so each of the two has axes of its own.
        std::vector<Mirror>& mirrors = mirrors_.at(isChromatic ? 1 : 0);
        while (mirrors.size() < inversions_) {
            const Mirror outer = mirrors.empty() ? Mirror() : mirrors.back();
            mirrors.push_back({outer.offset + outer.sign * 2 * index, -outer.sign});
        }
        if (!mirrors.empty())
            index = wrapped(mirrors.back().offset + mirrors.back().sign * index);
        if (isChromatic && (index < lowestPitch || index > highestPitch))
            passage_.fail(at,
                          localize("The transformations move '%1' outside the range of pitches, c0 to b9.",
                                   passage_.lexicon.vocabulary().spelling(token.word)));
        token.setWord(passage_.lexicon.member(set, static_cast<std::int64_t>(index)));
        return token;
    }

    const Passage& passage_;
    Tokens result_;
    std::vector<Group> groups_;
    /// The number of open @T and @I markers, and of @I alone.
    std::size_t shifts_ = 0;
    std::size_t inversions_ = 0;
    WideIndex transposition_ = 0;
    std::array<std::vector<Mirror>, 2> mirrors_;
};

/// Applies @B, from the outside in.
class Reverser {
public:
    explicit Reverser(const Passage& passage)
        : passage_(passage), tokens_(passage.tokens), ends_(tokens_.size()) {
        std::vector<std::uint32_t> open;
        for (std::uint32_t at = 0; at < tokens_.size(); ++at) {
            if (tokens_[at].is(WordKind::Open)) {
                open.push_back(at);
            } else if (tokens_[at].is(WordKind::Close)) {
                ends_[open.back()] = at + 1;
                open.pop_back();
            }
        }
    }

    Tokens run() {
        reserveString(result_, tokens_.size());
        tasks_.push_back({0, static_cast<std::uint32_t>(tokens_.size()), Way::Forward});
        while (!tasks_.empty()) {
            const Task task = tasks_.back();
            tasks_.pop_back();
            if (task.way == Way::Forward)
                copy(task);
            else if (task.way == Way::Backward)
                reverseItems(task);
            else
                reverseArguments(task);
        }
        return std::move(result_);
    }

private:
    enum class Way : std::uint8_t { Forward, Backward, MergeBackward };

    /// A range still to be written. The last one pushed is written first.
    struct Task {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
        Way way = Way::Forward;
    };

    void copy(Task task) {
        for (std::uint32_t at = task.begin; at < task.end; ++at) {
            throwIfCancelled(passage_.cancel);
            if (tokens_[at].is(WordKind::Backwards)) {
                tasks_.push_back({ends_[at + 1], task.end, Way::Forward});
                tasks_.push_back({at + 2, ends_[at + 1] - 1, Way::Backward});
                return;
            }
            result_.push_back(tokens_[at]);
        }
    }

    void reverseItems(Task task) {
        for (std::uint32_t at = task.begin; at < task.end; at = tasks_.back().end) {
            throwIfCancelled(passage_.cancel);
            tasks_.push_back(
                {at, endOfItem(at), tokens_[at].is(WordKind::Merge) ? Way::MergeBackward : Way::Forward});
        }
    }

    void reverseArguments(Task merge) {
        result_.push_back(tokens_[merge.begin]);
        const auto first = std::ssize(tasks_);
        for (std::uint32_t at = merge.begin + 1; at < merge.end; at = ends_[at]) {
            tasks_.push_back({at, at + 1, Way::Forward});
            tasks_.push_back({at + 1, ends_[at] - 1, Way::Backward});
            tasks_.push_back({ends_[at] - 1, ends_[at], Way::Forward});
        }
        std::reverse(tasks_.begin() + first, tasks_.end());
    }

    std::uint32_t endOfItem(std::uint32_t at) const {
        if (tokens_[at].is(WordKind::Open))
            return ends_[at];
        if (!tokens_[at].is(WordKind::Backwards) && !tokens_[at].is(WordKind::Merge))
            return at + 1;
        std::uint32_t end = ends_[at + 1];
        while (tokens_[at].is(WordKind::Merge) && !tokens_[end - 1].comma)
            end = ends_[end];
        return end;
    }

    const Passage& passage_;
    const Tokens& tokens_;
    /// For an opening parenthesis, the position after its partner.
    std::vector<std::uint32_t> ends_;
    std::vector<Task> tasks_;
    Tokens result_;
};

/// Applies @M, from the inside out.
class Merger {
public:
    explicit Merger(const Passage& passage) : passage_(passage) {}

    Tokens run() {
        reserveString(result_, passage_.tokens.size());
        std::size_t depth = 0;
        for (std::size_t at = 0; at < passage_.tokens.size(); ++at) {
            throwIfCancelled(passage_.cancel);
            const Token token = passage_.tokens[at];
            if (token.is(WordKind::Merge)) {
                waiting_.push_back({at, result_.size(), depth});
                continue;
            }
            result_.push_back(token);
            if (token.is(WordKind::Open)) {
                ++depth;
            } else if (token.is(WordKind::Close)) {
                if (--depth; token.comma && !waiting_.empty() && waiting_.back().depth == depth) {
                    merge(waiting_.back());
                    waiting_.pop_back();
                }
            }
        }
        return std::move(result_);
    }

private:
    struct Waiting {
        std::size_t marker = 0;
        /// Where its arguments begin in the result.
        std::size_t begin = 0;
        std::size_t depth = 0;
    };

    struct Argument {
        std::span<const Token> rest;
        std::size_t length = 0;
    };

    /// Removes the first name or group.
    std::span<const Token> takeItem(std::span<const Token>& tokens) {
        std::size_t size = 0;
        std::ptrdiff_t depth = 0;
        do {
            depth += static_cast<int>(tokens[size].is(WordKind::Open)) -
                     static_cast<int>(tokens[size].is(WordKind::Close));
            ++size;
        } while (depth > 0);
        throwIfCancelled(passage_.cancel);
        visits_ += size;
        return std::exchange(tokens, tokens.subspan(size)).first(size);
    }

    Argument opened(std::span<const Token> group) {
        Argument argument{group.subspan(1, group.size() - 2)};
        for (auto rest = argument.rest; !rest.empty(); takeItem(rest))
            ++argument.length;
        return argument;
    }

    void merge(const Waiting& waiting) {
        held_.assign(result_.begin() + static_cast<std::ptrdiff_t>(waiting.begin), result_.end());
        result_.resize(waiting.begin);
        std::vector<Argument> arguments;
        for (std::span<const Token> rest = held_; !rest.empty();)
            arguments.push_back(opened(takeItem(rest)));

        for (;;) {
            if (visits_ > limits::visits)
                passage_.fail(waiting.marker,
                              localize("Merging ran past its limit of %1 tokens moved.", limits::visits));
            const auto differs = [&](const Argument& a) { return a.length != arguments[0].length; };
            const auto odd = std::ranges::find_if(arguments, differs);
            if (odd == arguments.end())
                break;
            if (!openSingleGroups(arguments))
                passage_.fail(waiting.marker,
                              localize("The strings of a @M must be equally long, but one has %1 "
                                       "items and another %2.",
                                       arguments[0].length, odd->length));
        }
        for (std::size_t i = 0; i < arguments[0].length; ++i)
            for (Argument& argument : arguments)
                std::ranges::copy(takeItem(argument.rest), std::back_inserter(result_));
    }

    bool openSingleGroups(std::vector<Argument>& arguments) {
        bool any = false;
        for (Argument& argument : arguments) {
            if (argument.length == 1 && argument.rest[0].is(WordKind::Open)) {
                argument = opened(argument.rest);
                any = true;
            }
        }
        return any;
    }

    const Passage& passage_;
    Tokens result_;
    Tokens held_;
    std::vector<Waiting> waiting_;
    std::uint64_t visits_ = 0;
};

} // namespace

Tokens transform(Tokens tokens, const Provenance& provenance, Lexicon& lexicon, const CancelToken& cancel,
                 const Trace& trace) {
    const Passage passage{tokens, provenance, lexicon, cancel};
    std::array<bool, wordOf(WordKind::Name) + 1> present{};
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        throwIfCancelled(cancel);
        present.at(wordOf(passage.kindAt(at))) = true;
    }
    const auto has = [&](WordKind kind) { return present.at(wordOf(kind)); };
    if (std::none_of(present.begin(), present.end() - 1, std::identity()))
        return tokens;

    const auto report = [&](const char* markers) {
        if (trace)
            trace(localize("after %1: %2", markers, lexicon.vocabulary().spell(tokens)));
    };
    tokens = Mover(passage).run();
    if (has(WordKind::Transpose) || has(WordKind::Invert))
        report("@T, @I");
    if (has(WordKind::Backwards)) {
        tokens = Reverser(passage).run();
        report("@B");
    }
    if (has(WordKind::Merge)) {
        tokens = Merger(passage).run();
        report("@M");
    }
    std::erase_if(tokens, [](Token token) { return token.is(WordKind::Open) || token.is(WordKind::Close); });
    return tokens;
}

} // namespace talea::grammar
