#include "core/shape/shape_text.h"

#include "core/source/problem.h"

#include <cmath>

namespace talea {
namespace {

constexpr std::size_t waveValues = 4096;

struct GridValue {
    double value;
    Span span;
};

/// Reads the numbers of one line at a time, up to the `$` or the end of the text.
class GridLines {
public:
    explicit GridLines(const Source& source) : source_(source) {}

    /// Empty at the end of the data.
    std::vector<GridValue> next() {
        std::vector<GridValue> values;
        for (;;) {
            const PlainCharacter c = peek();
            if (c.size == 0 || c.code == '$' || (c.code == '\n' && !values.empty()))
                return values;
            if (c.code == '!' || c.code == '#')
                offset_ = static_cast<std::uint32_t>(
                    std::min(source_.text.find('\n', offset_), source_.text.size()));
            else if (separates(c.code))
                offset_ += c.size;
            else
                values.push_back(number());
        }
    }

    Span here() const { return {source_.asset, offset_, offset_}; }

private:
    static bool separates(char32_t c) {
        return c <= ' ' || c == ',' || c == ';' || c == '"' || c == '!' || c == '#' || c == '$';
    }
    PlainCharacter peek() const { return plainCharacterAt(source_.text, offset_); }

    GridValue number() {
        Span span = here();
        while (peek().size > 0 && !separates(peek().code))
            offset_ += peek().size;
        span.end = offset_;
        const std::optional<Number> number =
            Number::parse(source_.text.substr(span.begin, span.end - span.begin));
        if (!number || *number < 0 || number->toDouble() > shapeGridMax)
            throw Fault(span, localize("A shape's values are numbers from 0 to 4095."));
        return {number->toDouble(), span};
    }

    const Source& source_;
    std::uint32_t offset_ = 0;
};

} // namespace

Shape readWave(const Source& source) {
    GridLines lines(source);
    std::vector<double> heights;
    for (std::vector<GridValue> line; !(line = lines.next()).empty();) {
        if (line.size() > 1)
            throw Fault(line[1].span, localize("A wave has one value on each line."));
        if (heights.size() == waveValues)
            throw Fault(line[0].span, localize("A wave has 4096 values, and this one has more."));
        heights.push_back(line[0].value);
    }
    if (heights.size() < waveValues)
        throw Fault(lines.here(), localize("A wave has 4096 values, and this one has %1.", heights.size()));

    Shape shape;
    for (std::size_t x = 0; x < waveValues; ++x)
        if (x == 0 || x + 1 == waveValues || heights[x] - heights[x - 1] != heights[x + 1] - heights[x])
            shape.points.push_back({static_cast<double>(x), heights[x]});
    return shape;
}

std::string writeWave(const Shape& shape) {
    std::string text;
    for (std::size_t x = 0; x < waveValues; ++x)
        text += std::to_string(std::lround(heightAt(shape, static_cast<double>(x)))) + "\n";
    return text + "$\n";
}

Shape readEnvelope(const Source& source) {
    GridLines lines(source);
    Shape shape{.mode = Shape::Mode::Envelope};
    for (std::vector<GridValue> line; !(line = lines.next()).empty();) {
        if (line.size() != 2)
            throw Fault(line.back().span, localize("An envelope has one pair x,y on each line."));
        if (!shape.points.empty() && line[0].value < shape.points.back().x)
            throw Fault(line[0].span,
                        localize("An envelope's points go from left to right, but %1 comes after %2.",
                                 line[0].value, shape.points.back().x));
        shape.points.push_back({line[0].value, line[1].value});
    }
    if (shape.points.empty() && source.text.find('$') == std::string::npos)
        throw Fault(lines.here(),
                    localize("An envelope has one pair x,y on each line, and this file has none."));
    return shape;
}

std::string writeEnvelope(const Shape& shape) {
    std::string text;
    for (const ShapePoint& point : shape.points)
        text += std::to_string(std::lround(point.x)) + "," + std::to_string(std::lround(point.y)) + "\n";
    return text + "$\n";
}

} // namespace talea
