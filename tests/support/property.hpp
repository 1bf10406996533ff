#pragma once

#include "tests/support/testing.hpp"

#include <rapidcheck.h>

#include <sstream>

/// Tries a RapidCheck property on `cases` inputs. The seed is fixed, so a failure repeats.
template <typename Property>
void for_all(int cases, Property&& property) {
    rc::detail::TestParams parameters;
    parameters.seed = 20190601;
    parameters.maxSuccess = cases;
    const auto result =
        rc::detail::checkTestable(std::forward<Property>(property), rc::detail::TestMetadata{}, parameters);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    INFO(message.str());
    REQUIRE(result.template is<rc::detail::SuccessResult>());
}
