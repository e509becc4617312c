#include "widgets/graph/diagram.h"

#include <QFontMetricsF>

#include <algorithm>
#include <map>

namespace talea::ui {
namespace {

using BoxKind = Diagram::Box::Kind;
using FrameIndex = std::optional<std::size_t>;

constexpr double columnGap = 20;
constexpr double rowGap = 7;

QSizeF sizeOf(const Diagram::Box& box, const QFontMetricsF& metrics) {
    constexpr double padding = DiagramLayout::padding;
    double width = metrics.horizontalAdvance(box.title) +
                   (box.kind == BoxKind::Closed || box.kind == BoxKind::Open ? 2 * padding : 0);
    for (const auto& [name, setting] : box.ports)
        width = std::max(width, metrics.horizontalAdvance(name) +
                                    (setting.isEmpty() ? 0 : padding + metrics.horizontalAdvance(setting)));
    const double portsHeight =
        box.ports.empty() ? 0 : DiagramLayout::portHeight * static_cast<double>(box.ports.size()) + 3;
    return {std::max(width + 2 * padding + 1, DiagramLayout::titleHeight),
            DiagramLayout::titleHeight + portsHeight};
}

/// Lays out each frame's members by themselves, the innermost first, in columns counted from the right. A
/// wire that skips a column gets a slim place of its own there, so that it passes between boxes.
class Planner {
public:
    Planner(const Diagram& diagram, const QFont& font) : diagram_(diagram), passages_(diagram.wires.size()) {
        const QFontMetricsF metrics(font);
        for (const Diagram::Box& box : diagram.boxes)
            places_.push_back({QRectF({}, sizeOf(box, metrics)), box.frame});
    }

    DiagramLayout plan() {
        DiagramLayout layout;
        for (std::size_t box = diagram_.boxes.size(); box-- > 0;) {
            if (diagram_.boxes[box].kind == BoxKind::Open) {
                const QSizeF inside = arrange(box, {rowGap, DiagramLayout::titleHeight})
                                          .marginsAdded({rowGap, DiagramLayout::titleHeight, rowGap, rowGap})
                                          .size();
                places_[box].rect.setSize(inside.expandedTo(places_[box].rect.size()));
            }
        }
        layout.bounds = arrange({}, {});
        for (std::size_t box = 0; box < diagram_.boxes.size(); ++box)
            layout.boxes.push_back(rectWithin(box, {}));
        for (std::size_t wire = 0; wire < diagram_.wires.size(); ++wire)
            layout.wires.push_back(pathOf(wire));
        return layout;
    }

private:
    /// How a place wants to lie: its point `out` below its top, level with the point `in` below the reader's.
    struct Pull {
        std::size_t reader = 0;
        double out = 0;
        double in = 0;
    };

    struct Place {
        /// Within its frame.
        QRectF rect;
        FrameIndex frame;
        std::vector<Pull> pulls;
        std::size_t column = 0;
    };

    struct Link {
        std::size_t wire = 0;
        std::size_t from = 0;
        std::size_t to = 0;
    };

    QRectF rectWithin(std::size_t place, FrameIndex frame) const {
        QRectF rect = places_[place].rect;
        for (FrameIndex outer = places_[place].frame; outer && outer != frame; outer = places_[*outer].frame)
            rect.translate(places_[*outer].rect.topLeft());
        return rect;
    }

    QPointF startOf(const Diagram::Wire& wire, FrameIndex frame) const {
        const QRectF rect = rectWithin(wire.from, frame);
        return {rect.right(), rect.top() + DiagramLayout::titleHeight / 2};
    }

    QPointF endOf(const Diagram::Wire& wire, FrameIndex frame) const {
        const double drop = wire.port
                                ? DiagramLayout::titleHeight +
                                      DiagramLayout::portHeight * (static_cast<double>(*wire.port) + 0.5)
                                : DiagramLayout::titleHeight / 2;
        return rectWithin(wire.to, frame).topLeft() + QPointF(0, drop);
    }

    /// The member of the frame that is the box or holds it.
    std::optional<std::size_t> memberFor(std::size_t box, FrameIndex frame) const {
        FrameIndex member = box;
        while (member && places_[*member].frame != frame)
            member = places_[*member].frame;
        return member;
    }

    std::vector<Link> linksIn(FrameIndex frame) const {
        std::vector<Link> links;
        for (std::size_t i = 0; i < diagram_.wires.size(); ++i) {
            const auto from = memberFor(diagram_.wires[i].from, frame);
            const auto to = memberFor(diagram_.wires[i].to, frame);
            if (from && to && from != to)
                links.push_back({i, *from, *to});
        }
        return links;
    }

    void assignColumns(const std::vector<Link>& links) {
        // Bounded, since wires may leave a frame and come back to it.
        bool moved = true;
        for (std::size_t round = 0; moved && round <= links.size(); ++round) {
            moved = false;
            for (auto link = links.rbegin(); link != links.rend(); ++link) {
                if (places_[link->from].column <= places_[link->to].column &&
                    places_[link->to].column < links.size()) {
                    places_[link->from].column = places_[link->to].column + 1;
                    moved = true;
                }
            }
        }
    }

    void addPulls(const std::vector<Link>& links, FrameIndex frame) {
        // The wires from one box share their way for as long as they can.
        std::map<std::pair<std::size_t, std::size_t>, std::size_t> shared;
        for (const auto& [index, from, to] : links) {
            const Diagram::Wire& wire = diagram_.wires[index];
            Pull pull{to, 0, endOf(wire, frame).y() - places_[to].rect.top()};
            for (std::size_t column = places_[to].column + 1; column < places_[from].column; ++column) {
                const auto [passage, isNew] = shared.try_emplace({wire.from, column}, places_.size());
                if (isNew)
                    places_.push_back({{}, frame, {}, column});
                places_[passage->second].pulls.push_back(std::exchange(pull, {passage->second}));
                passages_[index].insert(passages_[index].begin(), passage->second);
            }
            pull.out = startOf(wire, frame).y() - places_[from].rect.top();
            places_[from].pulls.push_back(pull);
        }
    }

    /// Puts each where it wants to be. Neighbours that would overlap join, and move as one.
    void stackColumn(std::vector<std::size_t>& column) {
        for (const std::size_t index : column) {
            Place& place = places_[index];
            double sum = 0;
            for (const Pull& pull : place.pulls)
                sum += places_[pull.reader].rect.top() + pull.in - pull.out;
            place.rect.moveTop(sum / std::max(1.0, static_cast<double>(place.pulls.size())));
        }
        std::ranges::stable_sort(column, {}, [&](std::size_t index) {
            const Place& place = places_[index];
            return place.rect.top() + (place.pulls.empty() ? 0 : place.pulls.front().out);
        });

        struct Run {
            std::size_t count;
            double top;
            double height;
        };
        std::vector<Run> runs;
        for (const std::size_t index : column) {
            Run run{1, places_[index].rect.top(), places_[index].rect.height() + rowGap};
            for (; !runs.empty() && runs.back().top + runs.back().height > run.top; runs.pop_back()) {
                const Run& above = runs.back();
                const double share =
                    static_cast<double>(run.count) / static_cast<double>(run.count + above.count);
                run = {above.count + run.count, std::lerp(above.top, run.top - above.height, share),
                       above.height + run.height};
            }
            runs.push_back(run);
        }
        auto next = column.begin();
        for (auto [count, top, height] : runs) {
            for (; count > 0; --count) {
                QRectF& rect = places_[*next++].rect;
                rect.moveTop(top);
                top += rect.height() + rowGap;
            }
        }
    }

    /// Returns the members' bounds, whose corner is `origin`.
    QRectF arrange(FrameIndex frame, QPointF origin) {
        const std::vector<Link> links = linksIn(frame);
        assignColumns(links);
        addPulls(links, frame);
        std::map<std::size_t, std::vector<std::size_t>> columns;
        for (std::size_t index = 0; index < places_.size(); ++index)
            if (places_[index].frame == frame)
                columns[places_[index].column].push_back(index);

        QRectF bounds;
        double right = 0;
        for (auto& [number, column] : columns) {
            stackColumn(column);
            double width = 0;
            for (const std::size_t index : column)
                width = std::max(width, places_[index].rect.width());
            for (const std::size_t index : column) {
                QRectF& rect = places_[index].rect;
                if (rect.isNull())
                    rect.setSize({width, 1});
                rect.moveRight(right);
                bounds |= rect;
            }
            right -= width + columnGap;
        }
        for (Place& place : places_)
            if (place.frame == frame)
                place.rect.translate(origin - bounds.topLeft());
        return {origin, bounds.size()};
    }

    QPainterPath pathOf(std::size_t index) const {
        const Diagram::Wire& wire = diagram_.wires[index];
        QPainterPath path(startOf(wire, {}));
        // It bends within the gap between two columns, clear of the boxes.
        const auto bendTo = [&](QPointF end) {
            const QPointF start = path.currentPosition();
            const double middle = start.x() + columnGap / 2;
            path.cubicTo({middle, start.y()}, {middle, end.y()}, {start.x() + columnGap, end.y()});
            path.lineTo(end);
        };
        for (const std::size_t passage : passages_[index])
            bendTo(rectWithin(passage, {}).topRight());
        bendTo(endOf(wire, {}));
        return path;
    }

    const Diagram& diagram_;
    /// The boxes, and then the passages.
    std::vector<Place> places_;
    /// For each wire, from left to right.
    std::vector<std::vector<std::size_t>> passages_;
};

} // namespace

DiagramLayout layOut(const Diagram& diagram, const QFont& font) {
    return Planner(diagram, font).plan();
}

} // namespace talea::ui
