#pragma once

#include "analysis/study/study.hpp"

#include <boost/json/object.hpp>

namespace takt {

/// The study that study_csv() wrote, with what study_means() reads of it. Throws for any other text.
Study read_study_csv(std::string_view text);

/// What the page shows of a study: the answer in words, and each solver's means by window and by α.
boost::json::object study_data(const boost::json::object& summary, const Study& study);

} // namespace takt
