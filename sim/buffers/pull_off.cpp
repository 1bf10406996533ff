#include "sim/buffers/buffer.hpp"

namespace takt {
namespace {

/// A queue with side tables. Moving the oldest body to a free table never hides a body, so the oldest `tables + 1` are
/// reachable. With no table it is a fifo, and with a table for every place a store.
class PullOff final : public Buffer {
public:
    PullOff(int capacity, int tables) : Buffer(capacity), tables_(tables), queue_(capacity) {}

    /// Each launch lets one more body within reach, and is taken to let one more arrive.
    std::vector<Access> outlook(std::span<const Body* const> coming) const override {
        std::vector<Access> all;
        for (const Body* body : reachable()) {
            all.push_back({body});
        }
        int launches = 0;
        for (const Body* body : queue_) {
            all.push_back({body, ++launches});
        }
        for (const Body* body : coming) {
            all.push_back({body, ++launches});
        }
        return all;
    }

private:
    void store(Body& body) override {
        if (reachable().size() <= tables_) {
            make_reachable(body);
        } else {
            queue_.push_back(&body);
        }
    }

    void close_up(const Body& /*gone*/) override {
        if (!queue_.empty()) {
            make_reachable(*queue_.front());
            queue_.pop_front();
        }
    }

    std::size_t tables_;
    BodyQueue queue_; ///< those out of reach, the oldest first
};

} // namespace

std::unique_ptr<Buffer> make_pull_off(const BufferSpec& spec) {
    return std::make_unique<PullOff>(spec.capacity, spec.tables);
}

std::unique_ptr<Buffer> make_fifo(const BufferSpec& spec) {
    return std::make_unique<PullOff>(spec.capacity, 0);
}

std::unique_ptr<Buffer> make_store(const BufferSpec& spec) {
    return std::make_unique<PullOff>(spec.capacity, spec.capacity);
}

} // namespace takt
