#pragma once

#include "audio/engine/live_tone.h"

namespace talea::audio {

/// Orders by frame, and then as they were given. A pairing heap, since it needs no memory but their links.
class OrderHeap {
public:
    /// Null if there is none.
    const Order* first() const { return root_; }

    void push(Order& order) {
        order.next = order.child = nullptr;
        root_ = meld(root_, &order);
    }

    Order& pop() {
        Order& top = *root_;
        Order* pairs = nullptr;
        for (Order* a = top.child; a;) {
            Order* const b = a->next;
            Order* const rest = b ? b->next : nullptr;
            Order* const pair = meld(a, b);
            pair->next = std::exchange(pairs, pair);
            a = rest;
        }
        for (root_ = nullptr; pairs;)
            root_ = meld(root_, std::exchange(pairs, pairs->next));
        return top;
    }

private:
    static Order* meld(Order* a, Order* b) {
        if (!a || !b)
            return a ? a : b;
        if (std::pair(b->frame, b->serial) < std::pair(a->frame, a->serial))
            std::swap(a, b);
        b->next = std::exchange(a->child, b);
        return a;
    }

    Order* root_ = nullptr;
};

} // namespace talea::audio
