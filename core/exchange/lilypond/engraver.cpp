#include "core/exchange/lilypond/engraver.h"

#include "core/source/files.h"
#include "core/source/problem.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace talea {

namespace {

/// Debian 12's LilyPond looks for its compiled Scheme in the wrong place, and then takes three times as long
/// over a page. Guile is told where it lies: under the program's own prefix, in lib/ARCH/lilypond/VERSION.
QProcessEnvironment environmentFor(const QString& program) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    const QDir libraries(QFileInfo(QFileInfo(program).canonicalPath()).path() + "/lib");
    QStringList found;
    for (const QFileInfo& architecture : libraries.entryInfoList({"*-linux-*"}, QDir::Dirs))
        for (const QFileInfo& version :
             QDir(architecture.filePath() + "/lilypond").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
            found << version.filePath() + "/ccache";
    if (found.size() == 1 && !environment.contains("GUILE_LOAD_COMPILED_PATH"))
        environment.insert("GUILE_LOAD_COMPILED_PATH", found.front());
    return environment;
}

} // namespace

bool canEngrave() {
    return !QStandardPaths::findExecutable("lilypond").isEmpty();
}

std::string engrave(const std::string& source, Engraving engraving, Problems& warnings,
                    const CancelToken& cancel) {
    if (!canEngrave())
        throw Fault(
            localize("Engraving needs LilyPond, which is not installed. A .ly or .musicxml file does not."));
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw Fault(
            localize("Cannot make a folder for LilyPond to work in: %1", folder.errorString().toStdString()));
    const bool isPdf = engraving != Engraving::FirstPagePng;
    writeFile(folder.filePath("score.ly").toStdString(), source);

    QProcess lilypond;
    lilypond.setWorkingDirectory(folder.path());
    lilypond.setProcessChannelMode(QProcess::MergedChannels);
    const QString program = QStandardPaths::findExecutable("lilypond");
    lilypond.setProcessEnvironment(environmentFor(program));
    lilypond.start(program, {"--loglevel=ERROR",
                             engraving == Engraving::LinkedPdf ? "-dpoint-and-click" : "-dno-point-and-click",
                             "-dresolution=100", isPdf ? "--pdf" : "--png", "score.ly"});
    constexpr int glanceMilliseconds = 50;
    while (lilypond.state() != QProcess::NotRunning && !lilypond.waitForFinished(glanceMilliseconds))
        if (cancel.stop_requested())
            lilypond.kill();
    throwIfCancelled(cancel);

    // Pages are numbered only where there are several.
    const QStringList made = QDir(folder.path()).entryList({"score.pdf", "score.png", "score-page1.png"});
    constexpr qsizetype longestAccount = 600;
    const QString account = QString::fromUtf8(lilypond.readAll()).trimmed().left(longestAccount);
    if (made.isEmpty() || lilypond.exitStatus() != QProcess::NormalExit)
        throw Fault(localize("LilyPond could not engrave the score: %1",
                             (account.isEmpty() ? lilypond.errorString() : account).toStdString()));
    if (lilypond.exitCode() != 0)
        warnings.push_back({{},
                            localize("LilyPond engraved the score, but says: %1", account.toStdString()),
                            Severity::Warning});
    return readFile(folder.filePath(made.first()).toStdString());
}

} // namespace talea
