#pragma once

#include "core/mix/values.h"

#include <span>

namespace talea::mix {

/// The strips of one mixer, and what follows from their routing.
class Desk {
public:
    /// One way from a strip to another.
    struct Route {
        std::size_t to = 0;
        /// That of its gain.
        Address address;
        bool isPreFader = false;
        double gain = 0;
        /// Under mute and solo.
        bool isOpen = true;
    };

    /// The master is the last. Routes and keys that name no strip count for nothing, and so does one in each
    /// circle. An output that counts for nothing leads to the master.
    explicit Desk(std::vector<Strip> strips);

    const std::vector<Strip>& strips() const { return strips_; }
    std::size_t master() const { return strips_.size() - 1; }
    std::optional<std::size_t> find(StripId id) const;
    /// Its output first.
    const std::vector<Route>& routes(std::size_t strip) const { return routes_[strip]; }

    /// Each strip before all that it feeds or keys.
    const std::vector<std::size_t>& order() const { return order_; }
    /// The strips of each circle that had to be cut, in the order of the sound.
    const std::vector<std::vector<std::size_t>>& circles() const { return circles_; }

    /// Under mute and solo. A solo keeps all that the strip is heard through, and all that feeds it.
    bool isHeard(std::size_t strip) const { return isHeard_[strip]; }
    /// Heard, or else steering what is heard through a side input.
    bool isNeeded(std::size_t strip) const { return isNeeded_[strip]; }

    double faderOf(std::size_t strip) const;
    Values values() const;

private:
    void findRoutes();
    void sort();
    void cutCircle();
    void applySolos();
    void findHeard();

    std::vector<Strip> strips_;
    std::vector<std::vector<Route>> routes_;
    /// For each strip, those that it needs first.
    std::vector<std::vector<std::size_t>> sources_;
    std::vector<std::size_t> order_;
    std::vector<std::vector<std::size_t>> circles_;
    std::vector<bool> isHeard_;
    std::vector<bool> isNeeded_;
};

} // namespace talea::mix
