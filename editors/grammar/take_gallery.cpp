#include "editors/grammar/take_gallery.h"

#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace talea::ui {
namespace {

constexpr int captionHeight = 22;

QRect captionButton(const QRect& card, int fromRight) {
    return {card.right() - space::small - (fromRight + 1) * captionHeight,
            card.bottom() - space::tiny - captionHeight, captionHeight, captionHeight};
}

} // namespace

class TakeGallery::Painter : public QStyledItemDelegate {
public:
    explicit Painter(TakeGallery& gallery) : QStyledItemDelegate(&gallery), gallery_(gallery) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return gallery_.gridSize();
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Card& card = gallery_.cards_.at(index.row());
        const Workbench& bench = gallery_.bench_;
        const Theme& colors = theme();
        const bool isKept = gallery_.isSame(card.take, bench.content().take);
        const bool isHovered = option.state.testFlag(QStyle::State_MouseOver);
        const bool hasFocus = option.state.testFlag(QStyle::State_HasFocus);
        const QRect frame = option.rect.adjusted(3, 3, -3, -3);

        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(gallery_.isSame(card.take, bench.heardTake())
                            ? QPen(colors.accent, 1.5)
                            : QPen(hasFocus ? colors.text : colors.border));
        painter->setBrush(isHovered ? colors.raised : colors.panel);
        painter->drawRoundedRect(QRectF(frame).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        painter->setRenderHint(QPainter::Antialiasing, false);

        painter->setFont(smallFont());
        painter->setPen(isKept ? colors.text : colors.mutedText);
        const QRect caption(frame.left() + 6, frame.bottom() - captionHeight + 1,
                            frame.width() - 2 * captionHeight - 6, captionHeight);
        painter->drawText(
            caption, Qt::AlignVCenter,
            painter->fontMetrics().elidedText(index.data().toString(), Qt::ElideRight, caption.width()));
        const bool isStarred = bench.isStarred(card.take);
        (isStarred ? icon("star-filled", &Theme::gold) : icon("star", &Theme::faintText))
            .paint(painter, captionButton(option.rect, 0).adjusted(4, 4, -4, -4));
        if (isKept || isHovered)
            icon("check", isKept ? &Theme::accent : &Theme::mutedText)
                .paint(painter, captionButton(option.rect, 1).adjusted(4, 4, -4, -4));

        const QRect picture = frame.adjusted(5, 5, -5, -captionHeight);
        painter->setClipRect(picture);
        painter->setOpacity(card.isFresh ? 1 : 0.4);
        painter->setPen(colors.mutedText);
        if (const RollNotesPtr& notes = card.glimpse.notes)
            paintNotes(*painter, picture, *notes, notes->bounds());
        else
            painter->drawText(picture, Qt::TextWrapAnywhere, card.glimpse.text);
        painter->restore();
    }

private:
    const TakeGallery& gallery_;
};

TakeGallery::TakeGallery(Workbench& bench) : bench_(bench) {
    const auto seed = static_cast<std::uint64_t>(bench.seedOf(bench.content().take));
    firstSeed_ = seed == 0 ? 1 : seed - (seed - 1) % pageSize;
    setAccessibleName(tr("Takes"));
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setSelectionMode(NoSelection);
    setMouseTracking(true);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // Always there, so that the cards' width does not depend on their height.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setItemDelegate(new Painter(*this));
    connect(&bench, &Workbench::takesChanged, this, &TakeGallery::deal);
    connect(&bench, &Workbench::studyChanged, this, &TakeGallery::deal);
}

void TakeGallery::turnPage(int pages) {
    if (pages > 0 || firstSeed_ > pageSize)
        firstSeed_ += static_cast<std::uint64_t>(pages) * pageSize;
    deal();
}

QRect TakeGallery::starRect(int row) const {
    return captionButton(visualItemRect(item(row)), 0);
}

QRect TakeGallery::keepRect(int row) const {
    return captionButton(visualItemRect(item(row)), 1);
}

bool TakeGallery::isSame(grammar::Take a, grammar::Take b) const {
    a.seed = bench_.seedOf(a);
    b.seed = bench_.seedOf(b);
    return a == b;
}

void TakeGallery::deal() {
    if (!isVisible())
        return;
    const GrammarAsset& asset = bench_.content();
    std::vector<grammar::Take> takes;
    for (std::uint64_t seed = firstSeed_; seed - firstSeed_ < pageSize; ++seed)
        takes.push_back(bench_.seedOf(asset.take) == Seed{seed}
                            ? asset.take
                            : grammar::Take{Seed{seed}, {}, asset.take.locks});
    // Those that are not on this page follow it, so that starring a card moves none.
    std::vector<grammar::Take> others = asset.starred;
    others.push_back(asset.take);
    for (const grammar::Take& other : others)
        if (std::ranges::none_of(takes, [&](const grammar::Take& take) { return isSame(take, other); }))
            takes.push_back(other);

    const grammar::Request request = bench_.request().value_or(grammar::Request());
    const auto sources = [](const grammar::Request& of) {
        return std::tie(of.grammar, of.mapping, of.start, of.seed);
    };
    const bool holds = sources(request) == sources(made_);
    made_ = {request.grammar, request.mapping, request.start, request.seed};
    const std::vector<Card> old = std::exchange(cards_, {});
    for (const grammar::Take& take : takes) {
        const auto known = std::ranges::find(old, take, &Card::take);
        const std::size_t row = cards_.size();
        if (known != old.end())
            cards_.push_back({take, known->glimpse, known->isFresh && holds});
        else
            cards_.push_back({take, row < old.size() ? old[row].glimpse : Glimpse()});
    }

    while (count() > std::ssize(cards_))
        delete takeItem(count() - 1);
    for (int row = 0; row < std::ssize(cards_); ++row) {
        QListWidgetItem* card = row < count() ? item(row) : new QListWidgetItem(this);
        const QString seed = QString::number(static_cast<std::uint64_t>(bench_.seedOf(takeAt(row))));
        card->setText(takeAt(row).rolls.empty() ? tr("Seed %1").arg(seed) : tr("%1, rolled").arg(seed));
        card->setToolTip(tr("Click or Return: audition\nDouble click or K: keep this take\nS: star it"));
    }
    layOutCards();
    viewport()->update();
    fillNext();
}

TakeGallery::Glimpse TakeGallery::glimpseOf(const grammar::Request& request) {
    constexpr std::size_t mostNotes = 1500;
    constexpr std::size_t mostBytes = 300;
    try {
        const PhrasePtr phrase = grammar::generatePhrase(request);
        std::vector<RollNote> notes;
        for (const PhraseItem& item :
             std::span(phrase->items).first(std::min(mostNotes, phrase->items.size())))
            notes.push_back({item.beat.count.toDouble(), (item.beat + item.beats).count.toDouble(),
                             static_cast<float>(item.pitch), item.velocity, item.voice});
        if (!notes.empty())
            return {std::make_shared<const RollNotes>(std::move(notes)), {}};
        return {nullptr, QString::fromStdString(
                             grammar::generateText(request, grammar::Stage::Mapped).substr(0, mostBytes))};
    } catch (const Fault&) {
        // While some morphemes have no meaning yet, the strings are still worth comparing.
        return {nullptr, QString::fromStdString(
                             grammar::generateText(request, grammar::Stage::Rewritten).substr(0, mostBytes))};
    }
}

/// One at a time, so that they appear as they come and leave a core to the sound.
void TakeGallery::fillNext() {
    const auto stale = std::ranges::find(cards_, false, &Card::isFresh);
    std::optional<grammar::Request> request = bench_.request();
    if (stale == cards_.end() || !request || !isVisible()) {
        job_.cancel();
        return;
    }
    request->take = stale->take;
    const auto show = [this, row = stale - cards_.begin()](Glimpse glimpse) {
        cards_[row].glimpse = std::move(glimpse);
        cards_[row].isFresh = true;
        viewport()->update(visualItemRect(item(static_cast<int>(row))));
        fillNext();
    };
    job_.cancel();
    job_.start(
        [program = bench_.workspace().program(), asked = *request](const CancelToken& cancel) mutable {
            asked.cancel = cancel;
            return glimpseOf(asked);
        },
        show,
        [show](const Problem& problem) {
            show({nullptr, QString::fromStdString(problem.message)});
        });
}

void TakeGallery::layOutCards() {
    const QSize room = viewport()->size() - QSize(1, 1);
    const int columns = room.width() > 3 * room.height()                     ? 6
                        : room.width() > room.height() && room.width() > 420 ? 4
                        : room.width() > 300                                 ? 3
                                                                             : 2;
    const int rows = (std::max(count(), pageSize) + columns - 1) / columns;
    const int width = room.width() / columns;
    setGridSize({width, std::max(58, std::min(room.height() / rows, width))});
}

void TakeGallery::keepRow(int row) {
    bench_.keep(grammar::Take(takeAt(row)), tr("Keep Take"));
}

void TakeGallery::showEvent(QShowEvent* event) {
    QListWidget::showEvent(event);
    deal();
}

void TakeGallery::resizeEvent(QResizeEvent* event) {
    layOutCards();
    QListWidget::resizeEvent(event);
}

void TakeGallery::mousePressEvent(QMouseEvent* event) {
    QListWidget::mousePressEvent(event);
    const int row = indexAt(event->pos()).row();
    if (row < 0 || event->button() != Qt::LeftButton)
        return;
    if (starRect(row).contains(event->pos()))
        bench_.toggleStar(takeAt(row));
    else if (keepRect(row).contains(event->pos()))
        keepRow(row);
    else
        bench_.audition(grammar::Take(takeAt(row)));
}

void TakeGallery::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const int row = indexAt(event->pos()).row(); row >= 0 && !starRect(row).contains(event->pos()))
        keepRow(row);
}

void TakeGallery::keyPressEvent(QKeyEvent* event) {
    const int row = currentRow();
    if (row >= 0 && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        bench_.audition(grammar::Take(takeAt(row)));
    else if (row >= 0 && event->key() == Qt::Key_K)
        keepRow(row);
    else if (row >= 0 && event->key() == Qt::Key_S)
        bench_.toggleStar(takeAt(row));
    else
        QListWidget::keyPressEvent(event);
}

} // namespace talea::ui
