#include "app/window/score/score_page.h"

#include "core/exchange/lilypond/engraver.h"
#include "core/notation/transcribe.h"

#include <poppler-qt6.h>

namespace talea::ui {
namespace {

/// LilyPond's links end in ":line:character:column".
std::vector<ScorePage::Sign> signsOf(const Poppler::Page& page, std::string_view source) {
    std::vector<std::size_t> lines{0};
    for (std::size_t at = source.find('\n'); at != std::string_view::npos; at = source.find('\n', at + 1))
        lines.push_back(at + 1);
    std::vector<ScorePage::Sign> signs;
    const QTransform toPoints = QTransform::fromScale(page.pageSizeF().width(), page.pageSizeF().height());
    for (const std::unique_ptr<Poppler::Link>& link : page.links()) {
        if (link->linkType() != Poppler::Link::Browse)
            continue;
        const QString url = dynamic_cast<const Poppler::LinkBrowse&>(*link).url();
        const std::size_t line = url.section(':', -3, -3).toULongLong();
        if (line < 1 || line > lines.size())
            continue;
        const std::size_t offset =
            std::min<std::size_t>(lines[line - 1] + url.section(':', -2, -2).toULongLong(), source.size());
        if (const std::optional<notation::Anchor> anchor = notation::anchorAt(source.substr(offset)))
            signs.push_back({toPoints.mapRect(link->linkArea().normalized()), *anchor});
    }
    return signs;
}

} // namespace

QRectF ScorePage::rectOf(double from, double to) const {
    QRectF rect;
    for (const Sign& sign : signs)
        if (sign.anchor.beat > from - 1e-5 && sign.anchor.beat < to - 1e-5)
            rect |= sign.rect;
    return rect;
}

std::vector<ScoreStretch> writeStretches(const Timeline::Contents& contents, const CancelToken& cancel) {
    constexpr std::size_t barsOnPage = 16;
    const Listing& listing = *contents.listing;
    std::vector<Note> notes = listing.notes;
    std::erase_if(notes, [](const Note& note) { return note.kind == NoteKind::Sound; });
    if (notes.empty())
        return {};
    Problems warnings;
    const notation::Sheet sheet = notation::transcribe({contents.program->project(), notes, listing.clock,
                                                        listing.signs, contents.subject, listing.lastBeat},
                                                       notation::Parts::None, warnings, cancel)
                                      .front();
    std::vector<ScoreStretch> stretches;
    for (std::size_t first = 0; first < sheet.bars.size(); first += barsOnPage) {
        throwIfCancelled(cancel);
        const notation::Sheet cut = sheet.excerpt(first, barsOnPage);
        ScoreStretch& stretch =
            stretches.emplace_back(ScoreStretch{notation::toLilyPond(cut, notation::Layout::Strip),
                                                {cut.bars.front().opening().count.toDouble()}});
        for (const notation::SheetBar& bar : cut.bars)
            stretch.barLines.push_back(bar.end().count.toDouble());
    }
    return stretches;
}

ScorePagePtr engravePage(const std::string& source, const CancelToken& cancel) {
    constexpr double finestDotsPerInch = 180;
    constexpr double mostDots = 16e6;
    constexpr double widest = 30'000;
    Problems warnings;
    const std::unique_ptr<Poppler::Document> document = Poppler::Document::loadFromData(
        QByteArray::fromStdString(engrave(source, Engraving::LinkedPdf, warnings, cancel)));
    const std::unique_ptr<Poppler::Page> page = document ? document->page(0) : nullptr;
    if (!page)
        throw Fault(localize("LilyPond made a page that cannot be read."));
    document->setRenderHint(Poppler::Document::Antialiasing);
    document->setRenderHint(Poppler::Document::TextAntialiasing);
    document->setRenderHint(Poppler::Document::ThinLineShape);
    const QSizeF size = page->pageSizeF();
    const double dotsPerInch =
        std::min({finestDotsPerInch, 72 * std::sqrt(mostDots / size.width() / size.height()),
                  72 * widest / size.width()});
    return std::make_shared<ScorePage>(ScorePage{
        source, page->renderToImage(dotsPerInch, dotsPerInch).convertToFormat(QImage::Format_Grayscale8),
        size, signsOf(*page, source)});
}

} // namespace talea::ui
