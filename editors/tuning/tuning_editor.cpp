#include "editors/tuning/tuning_editor.h"

#include "core/exchange/scala.h"
#include "core/time/pitch.h"
#include "widgets/access/common_keys.h"
#include "widgets/controls/controls.h"
#include "widgets/controls/key_field.h"

#include <QHeaderView>
#include <QInputDialog>
#include <QMenu>
#include <QTableView>

namespace talea::ui {
namespace {

std::vector<double> equalSteps(int count, double period = 1200) {
    std::vector<double> cents;
    for (int degree = 1; degree <= count; ++degree)
        cents.push_back(period * degree / count);
    return cents;
}

/// A key map with no scale lies on equal temperament.
std::vector<double> centsOf(const Tuning& tuning) {
    return tuning.cents.empty() ? equalSteps(12) : tuning.cents;
}

} // namespace

/// A row for the root, and one for each degree.
class TuningEditor::Degrees : public QAbstractTableModel {
public:
    explicit Degrees(TuningEditor& editor) : QAbstractTableModel(&editor), editor_(editor) {}

    void show(const Tuning& tuning) {
        std::vector<double> cents = centsOf(tuning);
        const bool keepsRows = cents.size() == cents_.size();
        if (!keepsRows)
            beginResetModel();
        tuning_ = tuning;
        cents_ = std::move(cents);
        keepsRows ? emit dataChanged(index(0, 0), index(rowCount({}) - 1, Columns - 1)) : endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(cents_.size()) + 1;
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return Columns; }

    Qt::ItemFlags flags(const QModelIndex& cell) const override {
        return QAbstractTableModel::flags(cell).setFlag(Qt::ItemIsEditable,
                                                        cell.column() == Cents && cell.row() > 0);
    }

    QVariant headerData(int section, Qt::Orientation side, int role) const override {
        if (role == Qt::TextAlignmentRole)
            return alignment;
        if (role != Qt::DisplayRole || side != Qt::Horizontal)
            return {};
        return std::array{TuningEditor::tr("Degree"),    TuningEditor::tr("Cents"),
                          TuningEditor::tr("Step"),      TuningEditor::tr("Key"),
                          TuningEditor::tr("Frequency"), TuningEditor::tr("Sounds as")}
            .at(section);
    }

    QVariant data(const QModelIndex& cell, int role) const override {
        if (role == Qt::TextAlignmentRole)
            return alignment;
        if (role == Qt::ToolTipRole && flags(cell).testFlag(Qt::ItemIsEditable))
            return TuningEditor::tr("Type cents, like 701.955, or a ratio, like 3/2");
        return role == Qt::DisplayRole || role == Qt::EditRole ? textOf(cell.row(), cell.column())
                                                               : QVariant();
    }

    bool setData(const QModelIndex& cell, const QVariant& value, int /*role*/) override {
        if (value.toString() == textOf(cell.row(), Cents))
            return true;
        const std::string typed =
            value.toString().remove(' ').replace(',', '.').replace(':', '/').toStdString();
        const std::optional<Number> number = Number::parse(typed);
        const double cents = !number                                ? NAN
                             : typed.find('/') == std::string::npos ? number->toDouble()
                                                                    : 1200 * std::log2(number->toDouble());
        if (std::isnan(cents) || std::abs(cents) > scala::mostCents) {
            editor_.workspace().notify(
                TuningEditor::tr("'%1' is neither cents, like 701.955, nor a ratio, like 3/2.")
                    .arg(value.toString()));
            return false;
        }
        editor_.document().modify<Tuning>(editor_.assetId(), TuningEditor::tr("Retune Degree"),
                                          [&](Tuning& tuning) {
                                              tuning.cents = cents_;
                                              tuning.cents.at(cell.row() - 1) = cents;
                                          });
        return true;
    }

private:
    enum Column : std::uint8_t { Degree, Cents, Step, Key, Frequency, Nearest, Columns };

    /// With a fixed number of places in each column, this lines the points up.
    static constexpr int alignment = (Qt::AlignRight | Qt::AlignVCenter).toInt();

    double centsAt(int degree) const { return degree == 0 ? 0 : cents_.at(degree - 1); }

    /// The first key from the root up that plays a degree.
    std::optional<int> keyOf(int degree) const {
        const KeyMap& keys = tuning_.keys;
        if (keys.degrees.empty())
            return keys.rootKey + degree;
        const auto found = std::ranges::find(keys.degrees, std::optional(degree));
        if (found == keys.degrees.end() && degree != (keys.period > 0 ? keys.period : std::ssize(cents_)))
            return std::nullopt;
        return keys.rootKey + static_cast<int>(found - keys.degrees.begin());
    }

    QString textOf(int degree, int column) const {
        if (column == Degree)
            return QString::number(degree);
        if (column == Cents || column == Step)
            return column == Cents ? QString::number(centsAt(degree), 'f', 3)
                   : degree == 0   ? QString()
                                   : QString::number(centsAt(degree) - centsAt(degree - 1), 'f', 1);
        const std::optional<int> key = keyOf(degree);
        if (!key || column == Key)
            return key ? QString::fromStdString(keyName(*key)) : QString();
        const double hz = tuning_.hz(*key);
        const double step = std::clamp(hzToStep(hz), -1e4, 1e4);
        if (column == Frequency || std::isnan(step))
            return TuningEditor::tr("%1 Hz").arg(hz, 0, 'f', 2);
        const int off = qRound(100 * (step - qRound(step)));
        return QString::fromStdString(keyName(qRound(step))) +
               (off == 0 ? QString() : QString(off > 0 ? " +%1" : " −%1").arg(std::abs(off)));
    }

    TuningEditor& editor_;
    Tuning tuning_;
    std::vector<double> cents_;
};

TuningEditor::TuningEditor(Workspace& workspace, AssetId asset)
    : Editor(workspace, asset),
      degrees_(new Degrees(*this)),
      table_(new QTableView),
      tunesPiece_(makeAction(this, tr("Tune the Piece"), "check")),
      root_(new KeyField(-1000, 1000)),
      referenceKey_(new KeyField(-1000, 1000)),
      referenceHz_(new NumberField(0.001, 1e6, 4, tr(" Hz"))) {
    auto* bar = new Bar;
    const auto add = [&](QAction* action, auto act,
                         Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon) {
        connect(addMenuAction(action), &QAction::triggered, this, act);
        bar->row()->addWidget(makeButton(action, style));
    };
    add(makeAction(this, tr("Listen"), "audition"), &Editor::audition);
    add(tunesPiece_, [this](bool on) {
        document().edit(tr("Tune the Piece"),
                        [&](Project& project) { project.tuning = on ? assetId() : AssetId::None; });
    });
    tunesPiece_->setCheckable(true);
    bar->row()->addWidget(makeTrackButton());
    bar->addSeparator();
    add(makeAction(this, tr("Add Degree"), "plus", Qt::Key_Insert), &TuningEditor::addDegree,
        Qt::ToolButtonIconOnly);
    add(makeAction(this, tr("Remove Degree"), "minus", Qt::Key_Delete), &TuningEditor::removeDegree,
        Qt::ToolButtonIconOnly);
    menuActions().last()->setShortcuts(deleteKeys());
    add(makeAction(this, tr("Equal Steps…")), &TuningEditor::divideEqually);
    bar->row()->addStretch();

    table_->setModel(degrees_);
    table_->setAccessibleName(tr("Degrees"));
    table_->setFrameShape(QFrame::NoFrame);
    table_->setShowGrid(false);
    table_->setTabKeyNavigation(false);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->verticalHeader()->hide();
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    stack(this, {bar, table_});
    setFocusProxy(table_);
    makeInspector();
    TuningEditor::assetChanged();
    TuningEditor::programChanged();
    table_->setCurrentIndex(degrees_->index(1, 1));
}

QWidget* TuningEditor::makeTrackButton() {
    auto* menu = new QMenu(this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        const Project& project = workspace().project();
        const Asset* arrangement = project.arrangement();
        for (const ArrangedTrack& track :
             arrangement ? arrangement->as<ArrangementAsset>()->tracks : std::vector<ArrangedTrack>()) {
            QAction* action = menu->addAction(plainMenuText(QString::fromStdString(track.name)), this,
                                              [this, voice = track.voice](bool on) {
                                                  document().edit(tr("Tune a Track"), [&](Project& edited) {
                                                      edited.voiceTunings.erase(voice);
                                                      if (on)
                                                          edited.voiceTunings[voice] = assetId();
                                                  });
                                              });
            const auto present = project.voiceTunings.find(track.voice);
            action->setCheckable(true);
            action->setChecked(present != project.voiceTunings.end() && present->second == assetId());
        }
        if (menu->isEmpty())
            menu->addAction(tr("The piece has no tracks"))->setEnabled(false);
    });
    QAction* tracks = addMenuAction(makeAction(this, tr("Tune a Track"), "arrangement"));
    tracks->setMenu(menu);
    return makeButton(tracks, Qt::ToolButtonTextBesideIcon);
}

void TuningEditor::makeInspector() {
    auto* form = new Form;
    form->addHeading(tr("Tuning"));
    const auto add = [&]<class Value>(const QString& label, NumberField* field, Value KeyMap::*member) {
        form->addRow(label, field);
        connect(field, &NumberField::edited, this, [this, member](double value) {
            document().modify<Tuning>(
                assetId(), tr("Change Key Map"),
                [&](Tuning& tuning) { tuning.keys.*member = static_cast<Value>(value); }, Merge::WithLast);
        });
    };
    add(tr("Root key"), root_, &KeyMap::rootKey);
    add(tr("Reference key"), referenceKey_, &KeyMap::referenceKey);
    add(tr("Its frequency"), referenceHz_, &KeyMap::referenceHz);
    root_->setToolTip(tr("The key that plays degree 0. Type its name, or its MIDI number."));
    map_ = form->addValue(tr("Key map"));
    description_ = makeParagraph({});
    form->addWide(description_);
    setInspector(form);
}

void TuningEditor::assetChanged() {
    const auto& tuning = content<Tuning>();
    degrees_->show(tuning);
    description_->setText(tuning.description.empty()
                              ? tr("Double-click a degree's cents to retune it. A ratio like 3/2 works too.")
                              : QString::fromStdString(tuning.description));
    root_->display(tuning.keys.rootKey);
    referenceKey_->display(tuning.keys.referenceKey);
    referenceHz_->display(tuning.keys.referenceHz);
    map_->setText(tuning.keys.degrees.empty() ? tr("A degree to each key")
                                              : tr("Repeats after %1 keys").arg(tuning.keys.degrees.size()));
}

void TuningEditor::programChanged() {
    tunesPiece_->setChecked(workspace().project().tuning == assetId());
}

/// Half-way up from the degree before.
void TuningEditor::addDegree() {
    const int degree = std::max(1, table_->currentIndex().row());
    document().modify<Tuning>(assetId(), tr("Add Degree"), [&](Tuning& tuning) {
        tuning.cents = centsOf(tuning);
        const auto place = tuning.cents.begin() + degree - 1;
        if (std::ssize(tuning.cents) < scala::mostDegrees)
            tuning.cents.insert(place, (*place + (degree > 1 ? place[-1] : 0)) / 2);
    });
    table_->setCurrentIndex(degrees_->index(degree, 1));
}

void TuningEditor::removeDegree() {
    const int degree = table_->currentIndex().row();
    document().modify<Tuning>(assetId(), tr("Remove Degree"), [&](Tuning& tuning) {
        if (std::vector<double> cents = centsOf(tuning); degree > 0 && cents.size() > 1) {
            cents.erase(cents.begin() + degree - 1);
            tuning.cents = std::move(cents);
        }
    });
    table_->setCurrentIndex(degrees_->index(std::min(degree, degrees_->rowCount({}) - 1), 1));
}

void TuningEditor::divideEqually() {
    const std::vector<double> present = centsOf(content<Tuning>());
    bool accepted = false;
    const int count = QInputDialog::getInt(
        this, tr("Equal Steps"), tr("Steps in the period of %1 cents:").arg(numberText(present.back())),
        static_cast<int>(present.size()), 1, 1200, 1, &accepted);
    if (accepted)
        document().modify<Tuning>(assetId(), tr("Equal Steps"), [&](Tuning& tuning) {
            tuning.cents = equalSteps(count, present.back());
            tuning.description.clear();
        });
}

std::vector<std::pair<QString, Tuning>> TuningEditor::templates() {
    Tuning just;
    for (const double ratio :
         {16. / 15, 9. / 8, 6. / 5, 5. / 4, 4. / 3, 45. / 32, 3. / 2, 8. / 5, 5. / 3, 9. / 5, 15. / 8, 2.})
        just.cents.push_back(1200 * std::log2(ratio));
    // A chain of fifths from E flat to G sharp.
    const auto chainOf = [](double fifth) {
        Tuning chain;
        for (int fifths = -3; fifths <= 8; ++fifths)
            chain.cents.push_back(fifths == 0 ? 1200
                                              : std::fmod(fifths * 1200 * std::log2(fifth) + 2400, 1200));
        std::ranges::sort(chain.cents);
        return chain;
    };
    return {{tr("Just Intonation"), just},
            {tr("Pythagorean"), chainOf(1.5)},
            {tr("Quarter-Comma Meantone"), chainOf(std::pow(5, 0.25))},
            {tr("19 Equal Steps"), {.cents = equalSteps(19)}},
            {tr("Quarter Tones"), {.cents = equalSteps(24)}},
            {tr("Bohlen-Pierce"), {.cents = equalSteps(13, 1200 * std::log2(3))}}};
}

} // namespace talea::ui
