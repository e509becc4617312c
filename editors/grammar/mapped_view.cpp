#include "editors/grammar/mapped_view.h"

#include "core/grammar/control/builtins.h"
#include "core/time/pitch.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QHeaderView>
#include <QPlainTextEdit>
#include <QStringDecoder>
#include <QTableView>

namespace talea::ui {
namespace {

/// The start of a mapping's output: as text if it is text, and else in hexadecimal.
QString previewOfOutput(std::string_view output) {
    constexpr std::size_t mostText = 60'000;
    constexpr std::size_t mostBytes = 8'192;
    constexpr std::size_t bytesInLine = 16;
    QStringDecoder decoder(QStringDecoder::Utf8);
    QString text = decoder.decode(QByteArrayView(output.substr(0, mostText)));
    const bool isText =
        !decoder.hasError() && std::ranges::none_of(text, [](QChar c) { return c < ' ' && !c.isSpace(); });
    if (!isText) {
        text.clear();
        for (std::size_t at = 0; at < std::min(output.size(), mostBytes); at += bytesInLine)
            text += QString::asprintf("%06zx  ", at) +
                    QByteArrayView(output.substr(at, bytesInLine)).toByteArray().toHex(' ') + '\n';
    }
    if (output.size() > (isText ? mostText : mostBytes))
        text += '\n' + MappedView::tr("… Save it to see all %L1 bytes.").arg(output.size());
    return text;
}

/// Pitches in a set write their names too, which is of no interest unless the mapping is meant to write.
bool writesOnPurpose(const grammar::Mapping* mapping) {
    return mapping &&
           std::ranges::any_of(mapping->code.instructions, [](const grammar::Instruction& instruction) {
               return instruction.op == grammar::Op::Command &&
                      static_cast<grammar::Command>(instruction.a) <= grammar::Command::OutputText;
           });
}

} // namespace

class MappedView::Notes : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setPhrase(PhrasePtr phrase) {
        beginResetModel();
        phrase_ = std::move(phrase);
        endResetModel();
    }
    const PhraseItem& at(int row) const { return phrase_->items.at(row); }

    int rowCount(const QModelIndex& parent) const override {
        return phrase_ && !parent.isValid() ? static_cast<int>(phrase_->items.size()) : 0;
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(titles_.size()); }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal ? titles_.at(section) : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::TextAlignmentRole)
            return Qt::AlignCenter;
        if (role != Qt::DisplayRole)
            return {};
        const PhraseItem& item = at(index.row());
        const bool isKey = item.pitch == std::round(item.pitch) && item.pitch >= 0;
        const QString pitch = !item.call.empty() ? QString::fromUtf8(item.call.name())
                              : item.hz > 0      ? MappedView::tr("%1 Hz").arg(numberText(item.hz, 1))
                              : isKey ? QString::fromStdString(keyName(static_cast<int>(item.pitch)))
                                      : numberText(item.pitch);
        const QStringList cells{numberText(item.beat.count.toDouble()),
                                numberText(item.beats.count.toDouble()),
                                pitch,
                                QString::number(item.voice),
                                numberText(item.velocity),
                                QString::fromUtf8(phrase_->styles[item.style].instrument.name())};
        return cells.at(index.column());
    }

private:
    QStringList titles_{MappedView::tr("Beat"),  MappedView::tr("Beats"),    MappedView::tr("Pitch"),
                        MappedView::tr("Voice"), MappedView::tr("Velocity"), MappedView::tr("Patch")};
    PhrasePtr phrase_;
};

MappedView::MappedView(Workbench& bench)
    : QSplitter(Qt::Vertical),
      bench_(bench),
      notes_(new Notes(this)),
      table_(new QTableView),
      text_(new QPlainTextEdit),
      empty_(makeEmptyState({})) {
    addWidget(table_);
    addWidget(text_);
    addWidget(empty_);
    table_->setAccessibleName(tr("Notes"));
    table_->setModel(notes_);
    table_->setShowGrid(false);
    table_->setTabKeyNavigation(false);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + space::small);
    table_->verticalHeader()->hide();
    text_->setObjectName("mappedText");
    text_->setAccessibleName(tr("Output"));
    text_->setReadOnly(true);
    text_->setFont(codeFont());

    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid() &&
                    notes_->at(index.row()).origin.index < bench_.study()->morphemes().size())
                    bench_.pickMorpheme(notes_->at(index.row()).origin.index);
            });
    connect(&bench, &Workbench::studyChanged, this, &MappedView::load);
}

void MappedView::showEvent(QShowEvent* event) {
    QSplitter::showEvent(event);
    load();
}

void MappedView::load() {
    const grammar::Study* study = isVisible() ? bench_.study().get() : nullptr;
    notes_->setPhrase(study ? study->mapped().phrase : nullptr);
    text_->setPlainText(study ? previewOfOutput(study->mapped().text) : QString());
    empty_->setText(!study           ? bench_.absence()
                    : study->fault() ? QString::fromStdString(study->fault()->message)
                                     : tr("The string makes no notes and no text."));
    const bool hasNotes = notes_->rowCount({}) > 0;
    const bool hasText = study && !study->mapped().text.empty() &&
                         (!hasNotes || writesOnPurpose(study->request().mapping.get()));
    table_->setVisible(hasNotes);
    text_->setVisible(hasText);
    empty_->setVisible(!hasNotes && !hasText);
}

} // namespace talea::ui
