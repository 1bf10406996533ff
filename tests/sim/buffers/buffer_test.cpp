#include "sim/buffers/buffer.hpp"

#include "tests/support/testing.hpp"

#include <map>

using namespace takt;

namespace {

/// A buffer into which bodies with these planned positions have come.
struct Filled {
    std::map<std::int64_t, Body> bodies;
    std::unique_ptr<Buffer> buffer;

    Filled(const BufferSpec& spec, const std::vector<std::int64_t>& arrivals) : buffer(make_buffer(spec)) {
        for (const std::int64_t planned : arrivals) {
            put(planned);
        }
    }

    void put(std::int64_t planned) { buffer->put(bodies[planned] = {.planned = planned}); }
    void take(std::int64_t planned) { buffer->take(bodies.at(planned)); }

    std::vector<std::int64_t> reachable() const {
        std::vector<std::int64_t> planned;
        for (const Body* body : buffer->reachable()) {
            planned.push_back(body->planned);
        }
        return planned;
    }
};

using Positions = std::vector<std::int64_t>;

} // namespace

TEST_CASE("A fifo reaches the oldest body, a store all, and a pull-off one more than it has tables") {
    CHECK(Filled({"fifo", 4}, {3, 1, 4, 2}).reachable() == Positions{3});
    CHECK(Filled({"store", 4}, {3, 1, 4, 2}).reachable() == Positions{1, 2, 3, 4});
    Filled pull_off({.kind = "pull_off", .capacity = 4, .tables = 1}, {3, 1, 4, 2});
    CHECK_FALSE(pull_off.buffer->has_room());
    CHECK(pull_off.reachable() == Positions{1, 3});
    pull_off.take(1);
    CHECK(pull_off.reachable() == Positions{3, 4});
}

TEST_CASE("A mix bank spreads bodies over its lanes and reaches their heads") {
    Filled bank({.kind = "mix_bank", .capacity = 5, .lanes = 2}, {1, 2, 3, 4, 5});
    CHECK_FALSE(bank.buffer->has_room());
    CHECK(bank.reachable() == Positions{1, 2});
    bank.take(2);
    CHECK(bank.reachable() == Positions{1, 4});
}

TEST_CASE("A mix bank puts no free body behind a blocked one while another lane has room") {
    Filled bank({.kind = "mix_bank", .capacity = 8, .lanes = 2}, {1, 2});
    bank.bodies[1].blocks = 1;
    bank.put(3);
    bank.put(4);
    for (const std::int64_t planned : {2, 3, 4}) {
        REQUIRE(bank.buffer->first_free()->planned == planned);
        bank.take(planned);
    }
    CHECK(bank.buffer->first_free() == nullptr);
}
