#pragma once

#include "sim/buffers/mix_bank.hpp"
#include "sim/kernel/level.hpp"
#include "sim/shops/shop.hpp"

namespace takt {

/// A buffer and the shop that fills it. With a capacity of 0 the buffer only shows a body that the shop still holds,
/// so that whoever takes from it need not tell a direct hand-over from a buffer.
class Link {
public:
    Link(const BufferSpec& spec, Shop& upstream)
        : upstream_(upstream), buffer_(make_buffer(spec)), bank_(buffer_->as_bank()), direct_(spec.capacity == 0) {}

    const Buffer& buffer() const { return *buffer_; }
    /// Null unless the buffer has lanes.
    MixBank* bank() const { return bank_; }
    bool direct() const { return direct_; }
    Level& fill() { return fill_; }
    const Level& fill() const { return fill_; }

    /// Whether a body could be taken now, blocks aside.
    bool has_body() const { return buffer_->size() > 0 && (!direct_ || upstream_.clock().open_or_closing()); }

    /// Takes in the body that the shop offers, if there is room. Returns it, or null.
    Body* receive() {
        Body* body = upstream_.offer();
        if (body == nullptr || !buffer_->has_room()) {
            return nullptr;
        }
        buffer_->put(*body);
        if (!direct_) {
            upstream_.hand_on(*body);
            fill_.add(+1, upstream_.clock().now());
        }
        return body;
    }

    void give(Body& body) {
        buffer_->take(body);
        if (direct_) {
            upstream_.hand_on(body);
        } else {
            fill_.add(-1, upstream_.clock().now());
        }
    }

    /// For a plant that starts with bodies in it. A body with no lane gets one as any other does.
    void place(Body& body, std::optional<int> lane) {
        lane&& bank_ != nullptr ? bank_->put_in(body, *lane) : buffer_->put(body);
        fill_.add(+1, upstream_.clock().now());
    }

    Actor* actor() const { return buffer_->actor(); }

    void copy_state(const Link& other, Bodies& bodies) {
        buffer_->copy_state(*other.buffer_, bodies);
        fill_ = other.fill_;
    }

private:
    Shop& upstream_;
    std::unique_ptr<Buffer> buffer_;
    MixBank* bank_;
    bool direct_;
    Level fill_;
};

} // namespace takt
