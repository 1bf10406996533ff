#include "scenarios/workbooks/workbook.hpp"

#include "scenarios/text/limits.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"
#include "scenarios/workbooks/cell_text.hpp"

#include <fmt/format.h>

#include <charconv>
#include <filesystem>
#include <map>

namespace takt {
namespace {

/// For the small parts, which say all in their attributes.
void for_each_element(const Package& package, const std::string& part,
                      const std::function<void(const XmlElement&)>& visit) {
    constexpr int most_elements = 2'000'000;
    struct Listener : XmlListener {
        const std::function<void(const XmlElement&)>* visit = nullptr;
        int elements = 0;

        void start(const XmlElement& element) override {
            if (++elements > most_elements) {
                refuse_damaged_workbook("it has millions of styles or names");
            }
            (*visit)(element);
        }
    } listener;
    listener.visit = &visit;
    package.read(part, listener);
}

struct RelatedPart {
    std::string kind; ///< "worksheet", "styles" and the like
    std::string name;
};

/// The parts that `part` refers to, by their ids.
std::map<std::string, RelatedPart> related_parts(const Package& package, const std::filesystem::path& part) {
    std::map<std::string, RelatedPart> related;
    const std::string list = (part.parent_path() / "_rels" / part.filename()).string() + ".rels";
    if (package.has(list)) {
        for_each_element(package, list, [&](const XmlElement& element) {
            const std::string_view type = element["Type"];
            related[std::string(element["Id"])] = {
                std::string(type.substr(type.rfind('/') + 1)),
                (part.parent_path() / element["Target"]).lexically_normal().relative_path()};
        });
    }
    return related;
}

/// Empty when there is none.
std::string part_of_kind(const std::map<std::string, RelatedPart>& related, std::string_view kind) {
    for (const auto& [id, part] : related) {
        if (part.kind == kind) {
            return part.name;
        }
    }
    return "";
}

std::vector<NumberFormat> read_formats(const Package& package, const std::string& part) {
    std::map<int, NumberFormat> custom;
    std::vector<NumberFormat> formats;
    std::string list; // other lists hold elements of the same names
    for_each_element(package, part, [&](const XmlElement& element) {
        const std::string_view digits = element["numFmtId"];
        int id = 0;
        std::from_chars(digits.begin(), digits.end(), id);
        if (is_among(element.name, "numFmts cellStyleXfs cellXfs dxfs")) {
            list = element.name;
        } else if (element.name == "numFmt" && list == "numFmts") {
            custom[id] = parse_number_format(without_escapes(element["formatCode"]));
        } else if (element.name == "xf" && list == "cellXfs") {
            formats.push_back(custom.contains(id) ? custom.at(id) : built_in_format(id));
        }
    });
    return formats;
}

class SharedStringListener : public XmlListener {
public:
    explicit SharedStringListener(SharedCellData& shared) : shared_(shared) {}

    void start(const XmlElement& element) override { text_.start(element.name); }
    void text(std::string_view piece) override { text_.add(piece); }

    void end(std::string_view name) override {
        text_.end(name);
        if (name != "si") {
            return;
        }
        shared_.strings += text_.finish();
        shared_.string_ends.push_back(static_cast<std::uint32_t>(shared_.strings.size()));
        text_.clear();
        if (shared_.strings.size() + shared_.string_ends.size() * sizeof(std::uint32_t) > limits::table_bytes) {
            throw InputError(
                fmt::format("the workbook holds more than the limit of {} MiB of text", limits::table_bytes >> 20U),
                "Save the sheet in a workbook of its own, without the columns that takt does not use");
        }
    }

private:
    SharedCellData& shared_;
    CellText text_;
};

} // namespace

bool is_workbook(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04");
}

Workbook::Workbook(std::string_view bytes) : package_(bytes, limits::unpacked_bytes) {
    const std::string main_part = part_of_kind(related_parts(package_, ""), "officeDocument");
    const auto related = related_parts(package_, main_part);
    if (!main_part.ends_with(".xml") || part_of_kind(related, "worksheet").empty()) {
        throw InputError("this is a zip archive, or a workbook of a kind that takt cannot read (.ods, .xlsb)",
                         "Save the sheet as .xlsx or as CSV");
    }
    for_each_element(package_, main_part, [&](const XmlElement& element) {
        if (element.name == "workbookPr") {
            shared_.days_from_1904 |= is_among(element["date1904"], "1 true");
        } else if (element.name == "calcPr") {
            shared_.calculates_on_load |= is_among(element["fullCalcOnLoad"], "1 true");
        }
        const auto part = element.name == "sheet" ? related.find(std::string(element["id"])) : related.end();
        if (part != related.end() && part->second.kind == "worksheet") {
            if (sheets_.size() == limits::sheets) {
                throw InputError(fmt::format("the workbook has more than the limit of {} sheets", limits::sheets),
                                 "Save the sheet in a workbook of its own");
            }
            if (std::ranges::count(sheets_, part->second.name, &Sheet::part) > 0) { // it would be unpacked for each
                refuse_damaged_workbook("two sheets share their cells");
            }
            sheets_.push_back({printable(without_escapes(element["name"])),
                               is_among(element["state"], "hidden veryHidden"), part->second.name});
        }
    });
    if (sheets_.empty()) {
        refuse_damaged_workbook("it has no sheet");
    }
    if (const std::string part = part_of_kind(related, "styles"); !part.empty()) {
        shared_.formats = read_formats(package_, part);
    }
    if (const std::string part = part_of_kind(related, "sharedStrings"); !part.empty() && package_.has(part)) {
        SharedStringListener listener(shared_);
        package_.read(part, listener);
    }
}

} // namespace takt
