#pragma once

#include "sim/kernel/event_queue.hpp"
#include "sim/model/bodies.hpp"
#include "sim/model/kinds.hpp"
#include "sim/model/plant.hpp"

#include <algorithm>
#include <limits>
#include <memory>
#include <span>

namespace takt {

/// What must happen before a body can leave a buffer.
struct Access {
    Body* body = nullptr;
    int earliest = 0;             ///< so many others must leave first
    const Body* behind = nullptr; ///< and this one among them, which is listed just before it
};

class MixBank;

/// Holds bodies between two shops. A kind of buffer decides only which of them are reachable.
class Buffer {
public:
    /// Of the bodies in its row, only the first `reach` are reachable.
    explicit Buffer(int places, std::size_t reach = std::numeric_limits<std::size_t>::max())
        : places_(places), reach_(reach) {}
    virtual ~Buffer() = default;

    int size() const { return size_; }
    /// It takes a new body only while it holds fewer.
    int places() const { return places_; }
    bool has_room() const { return size_ < places_; }

    /// By their numbers.
    std::span<Body* const> reachable() const { return {row_.begin(), std::min(row_.size(), reach_)}; }

    /// There must be room.
    void put(Body& body) {
        ++size_;
        is_plain_queue() ? row_.push_back(&body) : store(body);
    }

    /// The body must be reachable.
    void take(Body& body) {
        --size_;
        row_.remove(&body);
        if (!is_plain_queue()) {
            close_up(body);
        }
    }

    /// How each of its bodies can leave, and as many of those `coming` (the next to arrive first) as it can foresee.
    virtual std::vector<Access> ways_out(std::span<Body* const> coming) const = 0;
    /// Null unless it has lanes.
    virtual MixBank* as_bank() { return nullptr; }

    /// Null unless it schedules events.
    virtual Actor* actor() { return nullptr; }

    /// Of a buffer with the same spec, whose bodies have been copied to `bodies`.
    virtual void copy_state(const Buffer& other, Bodies& bodies) {
        places_ = other.places_;
        size_ = other.size_;
        bodies.adopt_all(row_ = other.row_);
    }

protected:
    void set_places(int places) { places_ = places; }
    void put_out_of_reach(Body& body) { row_.remove(&body); }

    void make_reachable(Body& body) {
        row_.push_back(&body);
        sort_in(row_.size() - 1);
    }
    BodyQueue& row() { return row_; }
    const BodyQueue& row() const { return row_; }
    /// Moves the body at that place of the row ahead of those with higher numbers.
    void sort_in(std::size_t place) {
        for (Body** body = row_.begin() + place; body != row_.begin() && body[-1]->number > (*body)->number; --body) {
            std::swap(body[-1], *body);
        }
    }

private:
    /// With one body within reach there is nothing to sort, and so no kind to ask.
    bool is_plain_queue() const { return reach_ == 1; }
    virtual void store(Body& body) = 0;
    virtual void close_up(const Body& gone) = 0;

    int places_;
    int size_ = 0;
    std::size_t reach_;
    BodyQueue row_;
};

/// What is wrong with one of a kind's settings.
struct Objection {
    std::string key;
    std::string cause; ///< goes on from the key
    std::string fix;
};

struct BufferKind : Kind {
    /// These are asked only of a buffer with a capacity.
    std::unique_ptr<Buffer> (*make)(const BufferSpec&);
    /// How many blocked bodies can stand in it while others still get past; 0 when it never offers a choice.
    int (*room_for_blocked)(const BufferSpec&);
    std::optional<Objection> (*check)(const BufferSpec&) = nullptr;
    /// What its user may not expect of it when the shop upstream is the faster; or nothing.
    std::string (*advice_when_full)(const BufferSpec&, BufferId) = nullptr;
};

const std::vector<BufferKind>& buffer_kinds();

/// For a setting that counts places of the buffer.
std::optional<Objection> beyond_capacity(const BufferSpec& spec, const Field<int>& field);

/// A capacity of 0 gives one place, in which the shop upstream shows the body that it still holds.
std::unique_ptr<Buffer> make_buffer(const BufferSpec& spec);

} // namespace takt
