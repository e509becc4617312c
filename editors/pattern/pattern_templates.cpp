#include "editors/pattern/pattern_templates.h"

#include <QCoreApplication>

namespace talea::ui {
namespace {

struct PatternNames {
    Q_DECLARE_TR_FUNCTIONS(PatternTemplates)
};

GridRow rowOf(const char* instrument, std::string_view steps, int stepsInBeat = 4) {
    return {.instrument = instrument,
            .steps = pattern::parseSteps(steps),
            .step = {Number::ratio(1, stepsInBeat)}};
}

GridRow cycling(GridRow row) {
    row.cycles = true;
    return row;
}

} // namespace

std::vector<std::pair<QString, Grid>> patternTemplates() {
    return {
        {PatternNames::tr("Backbeat"),
         {{rowOf("kick", "X... ..x. X.X. ...."), rowOf("snare", ".... X... .... X..."),
           rowOf("hat", "X.x. X.x. X.x. X..."), rowOf("openhat", ".... .... .... ..x.")}}},
        {PatternNames::tr("Four on the Floor"),
         {{rowOf("kick", "X... X... X... X..."), rowOf("clap", ".... X... .... X..."),
           rowOf("hat", "xx.x xx.x xx.x xx.x"), rowOf("openhat", "..X. ..X. ..X. ..X.")},
          0.56}},
        {PatternNames::tr("Cross-Rhythm"),
         {{rowOf("kick", "X..X..X. X..X..X."), rowOf("cowbell", "X.x .xx .x. x.x", 3),
           cycling(rowOf("rim", "X.x..")), cycling(rowOf("hat", "Xxx.x", 5))}}},
        {PatternNames::tr("Empty Kit"), {{{"kick"}, {"snare"}, {"hat"}, {"openhat"}, {"clap"}, {"tom"}}}},
    };
}

} // namespace talea::ui
