#include "sim/buffers/buffer.hpp"

namespace takt {
namespace {

/// A queue with side tables. Moving the oldest body to a free table never hides a body, so the oldest `tables + 1` are
/// reachable. With no table it is a fifo, and with a table for every place a store.
class PullOff final : public Buffer {
public:
    static inline const auto tables = Field<int>(Declared::Type::whole, "tables", "Side tables", "Side tables")
                                          .as(Role::holding)
                                          .between(0, 100'000)
                                          .needed();

    static int places(const BufferSpec& spec) { return std::min(spec.capacity, spec.fill.value_or(spec.capacity)); }

    PullOff(const BufferSpec& spec, int side_tables) : Buffer(places(spec), side_tables + 1), tables_(side_tables) {}

    /// Each launch lets one more body within reach, and is taken to let one more arrive.
    std::vector<Access> ways_out(std::span<Body* const> coming) const override {
        std::vector<Access> all;
        for (Body* body : reachable()) {
            all.push_back({body});
        }
        int launches = 0;
        for (Body* body : std::span(row().begin(), row().end()).subspan(all.size())) {
            all.push_back({body, ++launches});
        }
        for (Body* body : coming) {
            all.push_back({body, ++launches});
        }
        return all;
    }

private:
    // Those out of reach stand behind the others, the oldest first.
    void store(Body& body) override {
        row().push_back(&body);
        if (row().size() <= tables_ + 1) {
            sort_in(row().size() - 1);
        }
    }

    void close_up(const Body& /*gone*/) override {
        if (row().size() > tables_) {
            sort_in(tables_);
        }
    }

    std::size_t tables_;
};

} // namespace

BufferKind pull_off_kind() {
    return {{"pull_off", "a queue with side tables", {PullOff::tables}},
            [](const BufferSpec& spec) -> std::unique_ptr<Buffer> {
                return std::make_unique<PullOff>(spec, spec.settings[PullOff::tables]);
            },
            [](const BufferSpec& spec) { return std::min(spec.settings[PullOff::tables], PullOff::places(spec) - 1); },
            [](const BufferSpec& spec) { return beyond_capacity(spec, PullOff::tables); }};
}

BufferKind fifo_kind() {
    return {{"fifo", "a plain queue"},
            [](const BufferSpec& spec) -> std::unique_ptr<Buffer> { return std::make_unique<PullOff>(spec, 0); },
            [](const BufferSpec&) { return 0; }};
}

BufferKind store_kind() {
    return {{"store", "a high-bay store"},
            [](const BufferSpec& spec) -> std::unique_ptr<Buffer> {
                return std::make_unique<PullOff>(spec, spec.capacity);
            },
            [](const BufferSpec& spec) { return PullOff::places(spec) - 1; }};
}

} // namespace takt
