#include "core/grammar/study/branches.h"
#include "core/grammar/study/causes.h"
#include "core/grammar/study/replay.h"
#include "tests/core/grammar/requests.h"
#include "tests/support/suite.h"

#include <QTest>

namespace talea::grammar {

class StudyTest : public QObject {
    Q_OBJECT

    static constexpr auto threePhrases = "[ S -> P, P, P ] [ P -> #4# N ] [ N -> c4 . d4 . e4 . g4 . a4 ]";

    static QStringList wordsOf(const Request& request) {
        return QString::fromStdString(test::stringOf(request)).split(',');
    }

    static std::uint32_t secondPhrase(const Study& study) {
        return study.children(study.children(none)[0])[1];
    }

private slots:
    void aLockHoldsItsBranchUnderEverySeedAndOtherEdits() {
        Request request = test::requestFor(threePhrases);
        const Study study(request, nullptr);
        const QStringList held = wordsOf(request).mid(4, 4);
        const Lock lock = *parseLock(toLine(lockOf(study, secondPhrase(study))));

        request = test::requestFor(
            "[ S -> Q, P, P, P ] [ Q -> r . q ] [ P -> #4# N ] [ N -> b3 . c4 . d4 . e4 . g4 . a4 ]");
        QSet<QStringList> others;
        for (std::uint64_t seed = 2; seed < 22; ++seed) {
            request.take = {Seed{seed}, {}, {lock}};
            QCOMPARE(wordsOf(request).mid(5, 4), held);
            others << wordsOf(request).mid(1, 4);
        }
        QVERIFY(others.size() > 15);
    }

    void aRollChangesItsBranchAndNothingElse() {
        for (std::uint64_t seed = 1; seed < 20; ++seed) {
            Request request = test::requestFor(threePhrases);
            request.seed = Seed{seed};
            const QStringList before = wordsOf(request);
            const Study study(request, nullptr);
            request.take = rollAgain(study, secondPhrase(study), {}).value().take;
            const QStringList after = wordsOf(request);
            QCOMPARE(after.first(4) + after.last(4), before.first(4) + before.last(4));
            QVERIFY(after != before);
        }
    }

    void aRollSaysWhichSerialRuleItDisturbed() {
        const Study study(test::requestFor("[ S -> N, N ] [ N -> ! c4 . d4 ]"), nullptr);
        const Rolled rolled = rollAgain(study, study.children(0)[0], {}).value();
        QCOMPARE(rolled.disturbedRules, std::vector<std::uint32_t>{1});
    }

    void aBranchWithNoChoiceCannotBeRolled() {
        QVERIFY(!rollAgain(Study(test::requestFor("[ S -> c4 ]"), nullptr), 0, {}));
    }

    void causesLeadFromTheStartThroughTheMarkersToTheMap() {
        const Study study(
            test::requestFor("[ S -> @T#2# (@B (A, d4)) ] [ A -> c4 ]", "%MAP d4; %NOTE (1, 1); %END"),
            nullptr);
        QStringList texts;
        for (const Cause& cause : causesOfMorpheme(study, 1))
            texts << QString::fromStdString(cause.text);
        QCOMPARE(texts.mid(1), QStringList({"a → c4", "c4", "@B", "@T#2#", "%MAP d4"}));
        QCOMPARE(influenceOfRule(study, 1).morphemes, std::vector<bool>({false, true}));
    }

    void anotherMappingReusesTheRewrittenString() {
        Request request = test::requestFor(threePhrases);
        const Study first(request, nullptr);
        request.mapping = test::requestFor({}, "%MAP c4; %END").mapping;
        QCOMPARE(&Study(request, &first).structure(), &first.structure());
        request.seed = Seed{2};
        QVERIFY(&Study(request, &first).structure() != &first.structure());
    }

    void aStepShowsTheMatchBesideItsReplacement() {
        const Request request = test::requestFor("[ S -> c4, A, e4 ] [ A -> d4, r ]");
        const ReplayedStep step = replay(request, 1).value();
        QCOMPARE(step.vocabulary.spell(step.tokens), "c4,a,d4,r,e4");
        QCOMPARE(std::tuple(step.matchBegin, step.replacementBegin, step.replacementEnd),
                 std::tuple(1UL, 2UL, 4UL));
        QVERIFY(!replay(request, 2));
    }
};

TALEA_SUITE(StudyTest)

} // namespace talea::grammar

#include "study_test.moc"
