#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace takt {

/// A queue of plain values that lie side by side. It slides through its memory and moves back to the start now and
/// then, so that neither end has a wrap to test for, as a ring's has. Any change invalidates its iterators.
template <typename Item>
class SlidingQueue {
public:
    SlidingQueue() = default;
    SlidingQueue(SlidingQueue&&) noexcept = default; ///< the memory moves along with the pointers into it
    SlidingQueue& operator=(const SlidingQueue& other) {
        if (this != &other) {
            memory_.assign(other.begin(), other.end());
            begin_ = memory_.data();
            end_ = limit_ = begin_ + memory_.size();
        }
        return *this;
    }

    Item* begin() { return begin_; }
    Item* end() { return end_; }
    const Item* begin() const { return begin_; }
    const Item* end() const { return end_; }
    bool empty() const { return begin_ == end_; }
    std::size_t size() const { return end_ - begin_; }
    const Item& front() const { return *begin_; }
    const Item& back() const { return end_[-1]; }

    /// O(1) on average.
    void push_back(Item item) {
        if (end_ == limit_) [[unlikely]] {
            slide_back();
        }
        *end_++ = item;
    }

    void pop_front() { ++begin_; }
    void pop_back() { --end_; }

    /// O(the items after it).
    void insert(const Item* before, Item item) {
        const std::ptrdiff_t place = before - begin_;
        push_back(item);
        std::move_backward(begin_ + place, end_ - 1, end_);
        begin_[place] = item;
    }

    /// O(the items before it).
    void erase(Item* item) {
        if (item != begin_) [[unlikely]] {
            std::move_backward(begin_, item, item + 1);
        }
        ++begin_;
    }

    /// The same, of an item that is there.
    void remove(Item item) { erase(*begin_ == item ? begin_ : std::find(begin_, end_, item)); }

private:
    [[gnu::noinline]] void slide_back() {
        constexpr std::size_t least_room = 128;
        const std::size_t items = size();
        if (memory_.size() < 2 * items + least_room) {
            memory_ = std::vector<Item>(begin_, end_);
            memory_.resize(3 * items + 2 * least_room);
        } else {
            std::copy(begin_, end_, memory_.begin());
        }
        begin_ = memory_.data();
        end_ = begin_ + items;
        limit_ = begin_ + memory_.size();
    }

    std::vector<Item> memory_;
    Item* begin_ = nullptr;
    Item* end_ = nullptr;
    Item* limit_ = nullptr;
};

} // namespace takt
