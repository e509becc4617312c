#pragma once

#include "editors/grammar/workbench.h"

#include <QListWidget>

namespace talea::ui {

/// The starred takes and twelve seeds, as small piano rolls. A click auditions one.
class TakeGallery : public QListWidget {
    Q_OBJECT

public:
    static constexpr int pageSize = 12;

    explicit TakeGallery(Workbench& bench);

    /// Shows the twelve seeds that come so many pages later.
    void turnPage(int pages);

    const grammar::Take& takeAt(int row) const { return cards_.at(row).take; }
    QRect starRect(int row) const;
    QRect keepRect(int row) const;

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Painter;

    /// The start of a take: its notes, or else its text or its fault.
    struct Glimpse {
        RollNotesPtr notes;
        QString text;
    };

    struct Card {
        grammar::Take take;
        Glimpse glimpse;
        bool isFresh = false;
    };

    static Glimpse glimpseOf(const grammar::Request& request);
    void deal();
    void fillNext();
    void layOutCards();
    bool isSame(grammar::Take a, grammar::Take b) const;
    void keepRow(int row);

    Workbench& bench_;
    std::vector<Card> cards_;
    std::uint64_t firstSeed_ = 1;
    /// What the glimpses were made from.
    grammar::Request made_;
    Job job_;
};

} // namespace talea::ui
