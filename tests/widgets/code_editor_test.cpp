#include "widgets/code/code_editor.h"

#include "tests/support/suite.h"

#include <QScrollBar>
#include <QTest>

using namespace talea;

class CodeEditorTest : public QObject {
    Q_OBJECT

private slots:
    void aWrappedLineHangsUnderItsOwnStart() {
        ui::CodeEditor code;
        code.resize(400, 200);
        code.show();
        const QString line = "    " + QString("note(60, 1) | ").repeated(12) + "end\n";
        code.setSource(line.repeated(20).toStdString());
        const auto placeOf = [&](qsizetype position) {
            QTextCursor cursor(code.document());
            cursor.setPosition(static_cast<int>(position));
            return code.cursorRect(cursor);
        };
        int rows = 1;
        for (qsizetype at = 1; at < line.size(); ++at) {
            if (placeOf(at).top() == placeOf(at - 1).top())
                continue;
            ++rows;
            QVERIFY(std::abs(placeOf(at).left() - placeOf(6).left()) <= 1);
            QCOMPARE(code.cursorForPosition(placeOf(at + 2).center()).position(), at + 2);
        }
        QVERIFY(rows > 3);

        QTest::keyClick(&code, Qt::Key_End, Qt::ControlModifier);
        QTRY_VERIFY(code.viewport()->rect().contains(code.cursorRect().center()));
    }
};

TALEA_SUITE(CodeEditorTest)
#include "code_editor_test.moc"
