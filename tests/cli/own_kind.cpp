// A whole policy, and a whole kind of rule. Linked into a copy of the program, they are all that test_own_kind.py
// needs.
#include "sim/policies/policies.hpp"
#include "solver/rules/rule_kinds.hpp"

namespace takt {
namespace {

class Stubborn final : public Policy {
public:
    static inline const auto passed =
        Field<int>(Declared::Type::whole, "passed", "Bodies passed over", "How many free bodies it passes over")
            .between(0, 9)
            .or_else(3);

    explicit Stubborn(const Settings& settings) : passed_(settings[passed]) {}

    std::int64_t choose(Launch& launch) override { return launch.free_bodies(passed_ + 1).back().planned; }

private:
    int passed_;
};

[[maybe_unused]] const bool stubborn_is_added = add_policy_kind([] {
    return PolicyKind{{"stubborn", "passing the first bodies over", {Stubborn::passed}},
                      [](const Settings& settings, const Random& /*stream*/) -> std::unique_ptr<Policy> {
                          return std::make_unique<Stubborn>(settings);
                      }};
});

class OnMultiples final : public RuleKind {
public:
    static inline const RuleKey key = {"only_every", RuleKey::Type::length, "Its cars stand at multiples of this"};

    explicit OnMultiples(int every) : every_(every) {}

    int step(int& /*state*/, const Sighting& car) const override { return car.named && car.position % every_ != 0; }
    std::string describe() const override { return "only at multiples of " + std::to_string(every_); }
    bool counts_by_day() const override { return true; }

private:
    int every_;
};

[[maybe_unused]] const bool multiples_are_added = add_rule_spelling([] {
    return RuleSpelling{{OnMultiples::key}, [](const RuleTerms& terms) -> std::shared_ptr<const RuleKind> {
                            return terms.has(OnMultiples::key)
                                       ? std::make_shared<OnMultiples>(terms.whole(OnMultiples::key))
                                       : nullptr;
                        }};
});

} // namespace
} // namespace takt
