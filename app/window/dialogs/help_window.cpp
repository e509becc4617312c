#include "app/window/dialogs/help_window.h"

#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QDesktopServices>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace talea::ui {
namespace {

constexpr int pageRole = Qt::UserRole;
constexpr int textRole = Qt::UserRole + 1;
constexpr int widestPicture = 700;

class PageBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        const QImage picture(":/docs/" + name.path());
        if (type != QTextDocument::ImageResource || picture.isNull())
            return {};
        if (picture.width() <= widestPicture)
            return picture;
        QImage shown =
            picture.scaledToWidth(qRound(widestPicture * devicePixelRatio()), Qt::SmoothTransformation);
        shown.setDevicePixelRatio(devicePixelRatio());
        return shown;
    }
};

/// Any page that is not named here comes last.
QFileInfoList pagesInReadingOrder() {
    const QStringList order{
        "tutorial",     "window", "arrangement", "mixer",        "clips",        "grammar", "mapping",
        "instructions", "score",  "pattern",     "expression",   "notation",     "patch",   "shape",
        "warp",         "tuning", "exchange",    "command-line", "project-file", "limits",  "speed"};
    QFileInfoList pages = QDir(":/docs").entryInfoList({"*.md"}, QDir::Files, QDir::Name);
    std::ranges::stable_sort(pages, {}, [&](const QFileInfo& page) {
        return std::ranges::find(order, page.completeBaseName()) - order.begin();
    });
    return pages;
}

/// Markdown has no table without a header.
bool hasBlankHeader(const QTextTable& table) {
    for (int column = 0; column < table.columns(); ++column)
        if (const QTextTableCell cell = table.cellAt(0, column); cell.firstPosition() != cell.lastPosition())
            return false;
    return true;
}

/// As a link to a heading spells it.
QString anchorOf(const QString& heading) {
    static const QRegularExpression dropped("[^\\w -]");
    return heading.toLower().remove(dropped).replace(' ', '-');
}

} // namespace

HelpWindow::HelpWindow(QWidget* parent)
    : QDialog(parent), contents_(new QListWidget), text_(new PageBrowser) {
    setWindowTitle(tr("Manual"));
    auto* query = new QLineEdit;
    query->setPlaceholderText(tr("Search"));
    query->setAccessibleName(tr("Search"));
    query->setClearButtonEnabled(true);
    setRole(contents_, "panel");
    contents_->setAccessibleName(tr("Pages"));
    contents_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    text_->setAccessibleName(tr("Manual"));
    text_->setOpenLinks(false);

    auto* side = new QWidget;
    side->setFixedWidth(220);
    QVBoxLayout* column = stack(side, {query, contents_});
    column->setContentsMargins(space::medium, space::medium, space::medium, space::medium);
    column->setSpacing(space::medium);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addWidget(side);
    row->addWidget(text_);
    resize(1000, 640);

    for (const QFileInfo& info : pagesInReadingOrder()) {
        QFile file(info.filePath());
        const QString text = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
        auto* item = new QListWidgetItem(text.section('\n', 0, 0).remove('#').trimmed(), contents_);
        item->setData(pageRole, info.completeBaseName());
        item->setData(textRole, text);
    }
    connect(contents_, &QListWidget::currentItemChanged, this, [this, query] {
        restyle();
        text_->find(query->text());
    });
    connect(query, &QLineEdit::textChanged, this, &HelpWindow::search);
    connect(query, &QLineEdit::returnPressed, this, [this, query] { text_->find(query->text()); });
    connect(text_, &QTextBrowser::anchorClicked, this, &HelpWindow::follow);
    followTheme(this, [this] { restyle(); });
}

void HelpWindow::showPage(const QString& page) {
    for (const QString& wanted : {QString("window"), page.section('#', 0, 0)})
        for (int i = 0; i < contents_->count(); ++i)
            if (contents_->item(i)->data(pageRole) == wanted)
                contents_->setCurrentRow(i);
    show();
    raise();
    activateWindow();
    showHeading(page.section('#', 1));
}

void HelpWindow::showHeading(const QString& anchor) {
    for (QTextBlock block = text_->document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == anchor) {
            text_->moveCursor(QTextCursor::End);
            text_->setTextCursor(QTextCursor(block));
        }
    }
}

void HelpWindow::search(const QString& words) {
    for (int i = 0; i < contents_->count(); ++i)
        contents_->item(i)->setHidden(
            !contents_->item(i)->data(textRole).toString().contains(words, Qt::CaseInsensitive));
    text_->moveCursor(QTextCursor::Start);
    text_->find(words);
}

void HelpWindow::follow(const QUrl& link) {
    if (link.scheme().startsWith("http")) {
        QDesktopServices::openUrl(link);
        return;
    }
    if (!link.path().isEmpty())
        showPage(QFileInfo(link.path()).completeBaseName());
    showHeading(link.fragment());
}

/// Markdown takes no style sheet, so the spacing and the colours are put in afterwards.
void HelpWindow::restyle() {
    if (!contents_->currentItem())
        return;
    QTextDocument& page = *text_->document();
    page.setMarkdown(contents_->currentItem()->data(textRole).toString());
    page.setDocumentMargin(space::huge);
    QTextCursor edit(&page);
    edit.beginEditBlock();
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        const bool isCode = format.hasProperty(QTextFormat::BlockCodeLanguage);
        if (format.headingLevel() > 1)
            format.setTopMargin(space::huge);
        if (isCode && !block.previous().blockFormat().hasProperty(QTextFormat::BlockCodeLanguage))
            format.setTopMargin(space::large);
        if (isCode) {
            format.setBackground(theme().panel);
            format.setNonBreakableLines(false);
        } else if (!cursor.currentTable() && format.headingLevel() == 0)
            format.setTopMargin(cursor.currentList() ? space::small : space::large);
        cursor.setBlockFormat(format);
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            if (!isCode && !range.format.fontFixedPitch() &&
                range.format.font().family() == page.defaultFont().family())
                continue;
            QTextCharFormat code;
            code.setFont(codeFont());
            code.setForeground(isCode ? theme().text : theme().teal);
            cursor.setPosition(block.position() + range.start);
            cursor.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(code);
        }
    }
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(theme().border);
            format.setCellPadding(space::small + 1);
            format.setTopMargin(space::large);
            table->setFormat(format);
            if (hasBlankHeader(*table))
                table->removeRows(0, 1);
        }
    }
    edit.endEditBlock();
    text_->moveCursor(QTextCursor::Start);
}

} // namespace talea::ui
