#include "sim/policies/policies.hpp"

namespace takt {
namespace {

/// The baseline: released cars go first, and the rest is left alone.
class Continue final : public Policy {
public:
    std::int64_t choose(Launch& launch) override { return launch.first_free(); }
};

} // namespace

std::unique_ptr<Policy> make_continue(const PolicySpec& /*spec*/, const Random& /*stream*/) {
    return std::make_unique<Continue>();
}

} // namespace takt
