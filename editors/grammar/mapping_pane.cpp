#include "editors/grammar/mapping_pane.h"

#include "editors/grammar/grammar_language.h"
#include "widgets/controls/controls.h"

#include <QComboBox>

namespace talea::ui {
namespace {

/// A mapping that sounds at once: the grammar's own morphemes, in a set, on the steps of a pentatonic scale.
std::string draftMapping(const std::string& rules) {
    constexpr std::size_t mostMorphemes = 200;
    constexpr std::array scale{60, 62, 65, 67, 69, 72, 74, 77, 79, 81};
    QStringList names;
    for (const grammar::Highlight& range : grammar::highlight(rules, grammar::Dialect::Grammar)) {
        const QString name =
            QString::fromStdString(rules.substr(range.begin, range.end - range.begin)).simplified().toLower();
        if (range.textClass == grammar::TextClass::Terminal && std::cmp_less(names.size(), mostMorphemes) &&
            !names.contains(name))
            names << name;
    }
    if (names.empty())
        return "! " + MappingPane::tr("Write 'knock' in the grammar to hear this.").toStdString() +
               "\n%MAP knock; %NOTE (48, 0.5); %END\n";
    QString text = "%MORPHEMESET\n[ " + names.join(", ") + " ]\n%END\n";
    for (qsizetype index = 0; index < names.size(); ++index)
        text += QString("%MAP %1; %NOTE (%2, 0.5); %END\n")
                    .arg(names[index], QString::number(scale.at(index % scale.size())));
    return text.toStdString();
}

} // namespace

MappingPane::MappingPane(Workspace& workspace, AssetId grammarAsset, QAction* add)
    : workspace_(workspace),
      grammar_(grammarAsset),
      chooser_(new QComboBox),
      source_(new SourcePane(
          workspace, AssetId::None,
          std::make_shared<GrammarLanguage>(workspace, grammar::Dialect::Mapping, grammarAsset))),
      empty_(makeEmptyState(tr("Pitches, lengths, rests, voices and dynamics sound with no mapping. Add one "
                               "to give other words a meaning, or to write text."))) {
    auto* bar = new Bar;
    chooser_->setObjectName("mappings");
    chooser_->setAccessibleName(tr("Mapping"));
    bar->row()->addWidget(chooser_, 1);
    bar->row()->addWidget(makeButton(add, Qt::ToolButtonTextBesideIcon));
    source_->code().setObjectName("mappingSource");
    stack(this, {bar, source_, empty_})->setStretchFactor(empty_, 1);

    connect(chooser_, &QComboBox::activated, this, [this] {
        const AssetId chosen{chooser_->currentData().toUInt()};
        workspace_.document().modify<GrammarAsset>(grammar_, tr("Choose Mapping"),
                                                   [&](GrammarAsset& asset) { asset.mapping = chosen; });
    });
    connect(&workspace.document(), &Document::changed, this, &MappingPane::load);
    load();
}

void MappingPane::load() {
    const Project& project = workspace_.project();
    const Asset* used = project.mappingOf(*project.find(grammar_));
    chooser_->clear();
    chooser_->setPlaceholderText(tr("No mapping"));
    for (const AssetPtr& asset : project.assets)
        if (asset->as<MappingAsset>())
            chooser_->addItem(QString::fromStdString(asset->name), static_cast<uint>(asset->id));
    const AssetId id = used ? used->id : AssetId::None;
    chooser_->setCurrentIndex(chooser_->findData(static_cast<uint>(id)));
    chooser_->setEnabled(chooser_->count() > 0);
    if (source_->assetId() != id)
        source_->setAsset(id);
    source_->setVisible(used != nullptr);
    empty_->setVisible(used == nullptr);
}

void MappingPane::addMapping() {
    workspace_.document().edit(tr("Add Mapping"), [this](Project& project) {
        GrammarAsset rules = *project.content<GrammarAsset>(grammar_);
        rules.mapping =
            project.add(std::string(project.find(grammar_)->name), MappingAsset{draftMapping(rules.text)});
        project.setContent(grammar_, std::move(rules));
    });
    source_->setFocus();
}

} // namespace talea::ui
