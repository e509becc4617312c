#include "core/notation/rhythm.h"

#include <algorithm>
#include <bit>
#include <numeric>

// A bar is cut up as its meter suggests, until no note starts or ends inside a piece. Wherever a tuplet could
// take the place of a cut, both are tried, and the reading with fewer signs wins.

namespace talea::notation {
namespace {

/// So many equal units: a bar, a tuplet, or a piece of either.
struct Stretch {
    Number start;
    int count = 1;
    /// In beats, and as it looks.
    Number unit;
    Number writtenUnit;
    /// Whether its units are those of a tuplet, among which no beat needs showing.
    bool isFree = false;
    /// Where its beam group starts, once it is inside one.
    std::optional<Number> group;

    Number length() const { return unit * count; }
    Number end() const { return start + length(); }
    Number written() const { return writtenUnit * count; }
};

/// One sign.
struct Leaf {
    Number start;
    Number length;
    Number written;
    /// Null for a rest.
    const Chord* chord = nullptr;
    Number group;
    std::vector<Tuplet> tuplets;
    int opens = 0;
    int closes = 0;
};

struct Reading {
    std::vector<Leaf> leaves;
    double tupletCost = 0;

    double cost() const { return static_cast<double>(leaves.size()) + tupletCost; }
};

std::optional<NoteValue> valueOf(Number written) {
    constexpr int breve = 8;
    const std::int64_t odd = oddPart(written.numerator());
    if ((odd != 1 && odd != 3) || written > breve)
        return std::nullopt;
    const Number plain = odd == 3 ? written * Number::ratio(2, 3) : written;
    return NoteValue{2 - std::ilogb(plain.toDouble()), odd == 3};
}

/// How so many units are felt.
std::vector<int> groupsOf(int count) {
    if (std::has_single_bit(static_cast<unsigned>(count)) || count % 6 == 0)
        return {count / 2, count / 2};
    if (count % 3 == 0)
        return {count / 3, count / 3, count / 3};
    return count == 5 ? std::vector{3, 2} : count == 10 ? std::vector{6, 4} : std::vector{4, count - 4};
}

std::vector<Stretch> piecesOf(Stretch whole) {
    if (whole.count == 1)
        whole = {whole.start, 2, whole.unit / 2, whole.writtenUnit / 2, false, whole.group};
    std::vector<Stretch> pieces;
    Stretch piece = whole;
    for (const int count : groupsOf(whole.count)) {
        piece.count = count;
        pieces.push_back(piece);
        piece.start = piece.end();
    }
    return pieces;
}

/// Whether two tied signs may be one, across the cut between two pieces, without hiding a beat.
bool canJoin(const Leaf& left, const Leaf& right, const Stretch& before, const Stretch& after) {
    if (left.chord != right.chord || !left.tuplets.empty() || !right.tuplets.empty() ||
        !valueOf(left.written + right.written))
        return false;
    if (before.isFree)
        return true;
    const auto fills = [](const Leaf& leaf, const Stretch& piece) { return leaf.length >= piece.length(); };
    const auto halves = [](const Leaf& leaf, const Stretch& piece) {
        return piece.count % 3 != 0 && leaf.length * 2 == piece.length();
    };
    return left.chord && (fills(left, before) || halves(left, before)) &&
           (fills(right, after) || halves(right, after));
}

class BarReader {
public:
    explicit BarReader(std::span<const Chord> chords) : chords_(chords) {
        for (const Chord& chord : chords)
            for (const Number point : {chord.start, chord.end})
                if (points_.empty() || points_.back() != point)
                    points_.push_back(point);
    }

    Reading read(const Bars::Bar& bar) const {
        const Number unit = Number::ratio(4, bar.meter.unit);
        const Stretch whole{bar.start.count, bar.meter.count, unit, unit};
        std::vector<Stretch> groups;
        for (const int count : addendsOf(bar.meter))
            groups.push_back({groups.empty() ? whole.start : groups.back().end(), count, unit, unit});
        return groups.empty() ? read(whole) : readPieces(groups);
    }

    Reading read(Stretch stretch) const {
        if (!stretch.group && stretch.written() <= Number::ratio(3, 2))
            stretch.group = stretch.start;
        const std::span<const Number> inside(std::ranges::upper_bound(points_, stretch.start),
                                             std::ranges::lower_bound(points_, stretch.end()));
        if (inside.empty() && valueOf(stretch.written()))
            return {{{stretch.start, stretch.length(), stretch.written(), chordAt(stretch.start),
                      stretch.group.value_or(stretch.start)}}};

        std::int64_t parts = 1;
        for (const Number point : inside)
            parts = std::lcm(parts, ((point - stretch.start) / stretch.unit).denominator());
        const std::vector<Stretch> pieces = piecesOf(stretch);
        const bool cutsAreFree = std::all_of(pieces.begin() + 1, pieces.end(), [&](const Stretch& piece) {
            return std::ranges::binary_search(inside, piece.start);
        });

        // Halving never reaches a third, so below a sixteenth it must bring something.
        std::optional<Reading> best;
        if (stretch.count > 1 || parts % 2 == 0 || stretch.written() > Number::ratio(1, 4))
            best = readPieces(pieces);
        if (best && (cutsAreFree || !valueOf(stretch.written())))
            return *std::move(best);
        for (const int actual : {3, 5, 7, 9, 11, 13}) {
            if (parts % actual != 0 || std::gcd(actual, stretch.count) > 1)
                continue;
            if (Reading tuplet = readTuplet(stretch, actual); !best || tuplet.cost() < best->cost())
                best = std::move(tuplet);
        }
        return std::move(best).value();
    }

private:
    const Chord* chordAt(Number point) const {
        const auto found = std::ranges::upper_bound(chords_, point, {}, &Chord::end);
        return found != chords_.end() && found->start <= point ? &*found : nullptr;
    }

    Reading readPieces(const std::vector<Stretch>& pieces) const {
        Reading whole;
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            Reading piece = read(pieces[i]);
            auto first = piece.leaves.begin();
            if (i > 0 && canJoin(whole.leaves.back(), *first, pieces[i - 1], pieces[i])) {
                whole.leaves.back().length += first->length;
                whole.leaves.back().written += first->written;
                ++first;
            }
            std::move(first, piece.leaves.end(), std::back_inserter(whole.leaves));
            whole.tupletCost += piece.tupletCost;
        }
        return whole;
    }

    Reading readTuplet(const Stretch& stretch, int actual) const {
        auto normal = static_cast<int>(oddPart(stretch.count));
        while (2 * normal < actual)
            normal *= 2;
        Reading reading =
            readPieces(piecesOf({stretch.start, actual, stretch.length() / actual, stretch.written() / normal,
                                 true, stretch.group.value_or(stretch.start)}));
        for (Leaf& leaf : reading.leaves)
            leaf.tuplets.insert(leaf.tuplets.begin(),
                                {actual, normal, valueOf(stretch.written() / normal).value().halvings});
        ++reading.leaves.front().opens;
        ++reading.leaves.back().closes;
        // Long tuplets are harder to count than short ones, and nested ones harder still.
        reading.tupletCost = 1.5 * reading.tupletCost + 1 + stretch.length().toDouble();
        return reading;
    }

    std::span<const Chord> chords_;
    std::vector<Number> points_;
};

Item itemOf(const Leaf& leaf) {
    Item item{.start = {leaf.start},
              .length = {leaf.length},
              .value = valueOf(leaf.written).value(),
              .tuplets = leaf.tuplets,
              .opens = leaf.opens,
              .closes = leaf.closes};
    if (const Chord* chord = leaf.chord) {
        item.heads = chord->heads;
        item.isTiedFrom = chord->start < leaf.start;
        item.isTiedOn = chord->end > leaf.start + leaf.length;
        // What belongs to the attack stands on the first of tied notes, and what to the release on the last.
        for (const Mark mark : {Mark::Accent, Mark::Marcato, Mark::Tenuto})
            item.marks.set(mark, chord->marks.has(mark) && !item.isTiedFrom);
        for (const Mark mark : {Mark::Staccato, Mark::Fermata})
            item.marks.set(mark,
                           chord->marks.has(mark) && (!item.isTiedOn || chord->heads.front().drum != 0));
        item.isUnderSlur = chord->isUnderSlur;
        item.beginsSlur = chord->beginsSlur && !item.isTiedFrom;
        item.endsSlur = chord->endsSlur && !item.isTiedOn;
        if (!item.isTiedFrom) {
            item.lyric = chord->lyric;
            item.graces = chord->graces;
        }
        for (Head& head : item.heads)
            head.showsAccidental = head.showsAccidental && !item.isTiedFrom;
    }
    return item;
}

} // namespace

std::vector<Item> writeBar(const Bars::Bar& bar, std::span<const Chord> chords) {
    // A pickup is read as the end of a bar that opens with a chord, which is then taken away.
    std::vector<Chord> padded;
    if (bar.start < bar.opening()) {
        padded.push_back({.start = bar.start.count});
        padded.insert(padded.end(), chords.begin(), chords.end());
        chords = padded;
    }
    std::vector<Leaf> leaves = BarReader(chords).read(bar).leaves;
    if (std::erase_if(leaves, [](const Leaf& leaf) { return leaf.start < 0; }) > 0 && !leaves.empty())
        leaves.front().opens = static_cast<int>(leaves.front().tuplets.size());
    // A drum does not ring on, so what would be tied to it is a rest.
    for (Leaf& leaf : leaves)
        if (leaf.chord && leaf.chord->heads.front().drum != 0 && leaf.chord->start < leaf.start)
            leaf.chord = nullptr;
    std::vector<Item> items;
    std::ranges::transform(leaves, std::back_inserter(items), itemOf);

    const auto isFlagged = [&](std::size_t i) { return leaves[i].chord && items[i].value.flags() > 0; };
    for (std::size_t i = 0; i < items.size(); ++i) {
        items[i].isTiedOn = items[i].isTiedOn && items[i].heads.front().drum == 0;
        if (i > 0 && isFlagged(i - 1) && isFlagged(i) && leaves[i - 1].group == leaves[i].group) {
            items[i - 1].beam = items[i - 1].beam == Beam::None ? Beam::Begin : Beam::Continue;
            items[i].beam = Beam::End;
        }
    }
    return items;
}

} // namespace talea::notation
