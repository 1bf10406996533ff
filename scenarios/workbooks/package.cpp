#include "scenarios/workbooks/package.hpp"

#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"

#include <expat.h>
#include <fmt/format.h>
#include <zip.h>

#include <exception>
#include <new>

namespace takt {
namespace {

constexpr int unpacked_block_bytes = 64 << 10;
constexpr int deepest_xml = 64;
constexpr std::int64_t longest_xml_tag = 1 << 20;

std::string_view without_prefix(const char* name) {
    const char* start = name;
    for (; *name != 0; ++name) {
        start = *name == ':' ? name + 1 : start;
    }
    return {start, name};
}

/// Expat, with bounds on what it keeps in memory, and with exceptions carried round its C frames.
class XmlParser {
public:
    XmlParser(const std::string& part, XmlListener& listener)
        : part_(printable(part)), listener_(listener), parser_(XML_ParserCreate(nullptr), XML_ParserFree) {
        if (!parser_) {
            throw std::bad_alloc();
        }
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(parser_.get(), on_start, on_end);
        XML_SetCharacterDataHandler(parser_.get(), on_text);
        XML_SetStartDoctypeDeclHandler(parser_.get(), on_doctype);
    }

    void* next_block() {
        void* block = XML_GetBuffer(parser_.get(), unpacked_block_bytes);
        return block != nullptr ? block : throw std::bad_alloc();
    }

    /// An empty block is the last.
    void parse_block(int bytes) {
        silent_bytes_ += bytes;
        const XML_Status status = XML_ParseBuffer(parser_.get(), bytes, bytes == 0 ? 1 : 0);
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        if (status != XML_STATUS_OK) {
            refuse_damaged_workbook(
                fmt::format("{} has bad XML: {}", quote(part_), XML_ErrorString(XML_GetErrorCode(parser_.get()))));
        }
        if (silent_bytes_ > longest_xml_tag) {
            refuse_damaged_workbook(quote(part_) + " has an endless tag");
        }
    }

private:
    template <typename Tell>
    static void guarded(void* data, Tell tell) {
        XmlParser& self = *static_cast<XmlParser*>(data);
        self.silent_bytes_ = 0;
        try {
            if (!self.failure_) {
                tell(self);
            }
        } catch (...) {
            self.failure_ = std::current_exception();
            XML_StopParser(self.parser_.get(), XML_FALSE);
        }
    }

    static void on_start(void* data, const char* name, const char** attributes) {
        guarded(data, [&](XmlParser& self) {
            if (++self.depth_ > deepest_xml) {
                refuse_damaged_workbook(quote(self.part_) + " is nested too deeply");
            }
            const std::string_view plain = without_prefix(name);
            if (self.choice_depth_ == 0 && plain == "Choice") {
                self.choice_depth_ = self.depth_;
            }
            if (self.choice_depth_ == 0) {
                self.listener_.start({plain, attributes});
            }
        });
    }

    static void on_end(void* data, const char* name) {
        guarded(data, [&](XmlParser& self) {
            if (self.choice_depth_ == 0) {
                self.listener_.end(without_prefix(name));
            }
            self.choice_depth_ = self.choice_depth_ == self.depth_ ? 0 : self.choice_depth_;
            --self.depth_;
        });
    }

    static void on_text(void* data, const char* text, int length) {
        guarded(data, [&](XmlParser& self) {
            if (self.choice_depth_ == 0) {
                self.listener_.text({text, static_cast<std::size_t>(length)});
            }
        });
    }

    /// The format forbids one, and its entities could expand without bound.
    static void on_doctype(void* data, const char* /*name*/, const char* /*system*/, const char* /*id*/,
                           int /*subset*/) {
        guarded(data, [](XmlParser& self) { refuse_damaged_workbook(quote(self.part_) + " has a DOCTYPE"); });
    }

    std::string part_;
    XmlListener& listener_;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
    std::exception_ptr failure_;
    int depth_ = 0;
    /// Of the `mc:Choice` that is being passed over. It is for one program's extensions; all others read the
    /// `mc:Fallback`.
    int choice_depth_ = 0;
    std::int64_t silent_bytes_ = 0; ///< fed since Expat last had anything to tell
};

zip* open_archive(std::string_view bytes) {
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
    zip* archive = source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
    zip_error_fini(&error);
    if (archive == nullptr) {
        zip_source_free(source);
        refuse_damaged_workbook("it is not a whole zip archive");
    }
    return archive;
}

std::uint64_t stated_size(zip* archive, zip_uint64_t index) {
    zip_stat_t facts;
    return zip_stat_index(archive, index, 0, &facts) == 0 ? facts.size : 0;
}

} // namespace

std::string_view XmlElement::operator[](std::string_view attribute) const {
    for (const char** pair = attributes; *pair != nullptr; pair += 2) {
        if (without_prefix(pair[0]) == attribute) {
            return pair[1];
        }
    }
    return {};
}

Package::Package(std::string_view bytes, std::uint64_t most_unpacked) : archive_(open_archive(bytes), zip_discard) {
    std::uint64_t left = most_unpacked;
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive_.get(), 0); ++index) {
        const std::uint64_t size = stated_size(archive_.get(), index);
        if (size > left) {
            throw InputError(fmt::format("the workbook unpacks to more than the limit of {} MiB", most_unpacked >> 20U),
                             "Save the sheet in a workbook of its own, without the columns that takt does not use");
        }
        left -= size;
    }
}

bool Package::has(const std::string& part) const {
    return zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

std::vector<std::string> Package::parts() const {
    std::vector<std::string> names;
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive_.get(), 0); ++index) {
        const char* name = zip_get_name(archive_.get(), index, 0);
        names.emplace_back(name != nullptr ? name : "");
    }
    return names;
}

void Package::read(const std::string& part, XmlListener& listener) const {
    const zip_int64_t index = zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        index >= 0 ? zip_fopen_index(archive_.get(), index, 0) : nullptr, zip_fclose);
    if (!file) {
        refuse_damaged_workbook(quote(printable(part)) + " is missing, or cannot be unpacked");
    }
    XmlParser parser(part, listener);
    // The limit was checked on the sizes that the archive states, so each part is held to its own.
    auto left = static_cast<std::int64_t>(stated_size(archive_.get(), index));
    for (zip_int64_t bytes = 1; bytes > 0 && !listener.has_enough();) {
        bytes = zip_fread(file.get(), parser.next_block(), unpacked_block_bytes);
        left -= bytes;
        if (bytes < 0 || left < 0) {
            refuse_damaged_workbook(quote(printable(part)) + " does not unpack to what the archive says");
        }
        parser.parse_block(static_cast<int>(bytes));
    }
}

void refuse_damaged_workbook(const std::string& detail) {
    throw InputError("the workbook is damaged: " + detail, "Export it again, or open it in a spreadsheet and save it");
}

} // namespace takt
