#include "scenarios/yaml/overrides.hpp"

#include "tests/support/refusal.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

std::string overridden(const std::string& yaml, const std::string& assignment) {
    Node root = parse_yaml(yaml, "s.yaml");
    apply_override(root, parse_override(assignment, "--set"));
    return to_line(root);
}

} // namespace

TEST_CASE("An override replaces or adds its key whole") {
    CHECK(overridden("a: {b: 1, c: 2}", "a.b=3") == "{a: {b: 3, c: 2}}");
    CHECK(overridden("a: {b: 1, c: 2}", "a={d: 4}") == "{a: {d: 4}}");
    CHECK(overridden("a: 1", "a.b.c=x=y") == "{a: {b: {c: x=y}}}");
    CHECK(overridden("a: [1, 2]", "a.2=3") == "{a: [1, 2, 3]}");
    CHECK(overridden("{}", "disruptions.0.gap=3") == "{disruptions: [{gap: 3}]}");
}

TEST_CASE("Under sweep, compare and vary the rest of a path is one dotted key") {
    CHECK(overridden("{}", "sweep.a.b=[1]") == "{sweep: {a.b: [1]}}");
    CHECK(overridden("{}", "compare.x.a.b=1") == "{compare: {x: {a.b: 1}}}");
    CHECK(overridden("{}", "tune.vary.a.b=[1]") == "{tune: {vary: {a.b: [1]}}}");
}

TEST_CASE("An override that leads nowhere is refused") {
    CHECK_REFUSED(overridden("a: [1]", "a.2=3"), "the list has 1");
    CHECK_REFUSED(overridden("a: 1", "a.=3"), "not a dotted key");
    CHECK_REFUSED(overridden("a: 1", "a=[3"), "--set: this is not valid YAML");
    CHECK_REFUSED(parse_override_list("a=", "--sweep"), "has no values");
}

TEST_CASE("An override of an alias leaves its anchor alone") {
    CHECK(overridden("a: &x {b: 1}\nc: {<<: *x, d: 2}", "c.b=5") == "{a: {b: 1}, c: {d: 2, b: 5}}");
}
