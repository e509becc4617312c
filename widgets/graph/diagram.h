#pragma once

#include <QPainterPath>
#include <QString>

#include <optional>
#include <vector>

namespace talea::ui {

/// Boxes and the wires between them, flowing from left to right.
struct Diagram {
    struct Port {
        QString name;
        /// Shown where no wire arrives.
        QString setting;
    };

    struct Box {
        enum class Kind : std::uint8_t {
            Unit,
            Operator,
            Value,
            Attribute,
            Output,
            /// A nested diagram: shut, or as a frame around its members.
            Closed,
            Open,
        };

        Kind kind = Kind::Unit;
        QString title;
        QString toolTip;
        std::vector<Port> ports;
        /// The open box that holds it, which comes before it.
        std::optional<std::size_t> frame;
    };

    struct Wire {
        enum class Kind : std::uint8_t { Constant, Block, Audio, Update };

        Kind kind = Kind::Audio;
        std::size_t from = 0;
        std::size_t to = 0;
        /// With none, it arrives beside the title.
        std::optional<std::size_t> port;
    };

    std::vector<Box> boxes;
    std::vector<Wire> wires;
};

/// Where everything goes.
struct DiagramLayout {
    static constexpr double titleHeight = 20;
    static constexpr double portHeight = 14;
    static constexpr double padding = 6;

    std::vector<QRectF> boxes;
    std::vector<QPainterPath> wires;
    QRectF bounds;
};

/// Each box stands as far right as its readers allow, and level with them where there is room. No two
/// overlap.
DiagramLayout layOut(const Diagram& diagram, const QFont& font);

} // namespace talea::ui
