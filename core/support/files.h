#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace larmor {

/// What to do with bytes that are not UTF-8. Latin-1 is safe only where no free text is kept.
enum class OtherBytes { Refuse, Latin1 };

/// A file, or a resource if the path starts with ":/", as UTF-8 with "\n" line ends. It reads UTF-16 and
/// UTF-32 too. Throws InputError past `most_bytes`.
std::string read_text(const std::string& path, std::size_t most_bytes, OtherBytes other = OtherBytes::Refuse);
std::string decode_text(std::string_view bytes, OtherBytes other = OtherBytes::Refuse);

/// The file holds either what it held before or all of `bytes`, whenever the process dies.
void write_atomically(const std::string& path, std::string_view bytes);
/// Throws InputError now if `write_atomically` could not create the file later.
void check_writable(const std::string& path);
/// Throws InputError if writing `output` would replace one of the files that are read.
void check_spares_inputs(const std::string& output, const std::vector<std::string>& inputs);
bool file_exists(const std::string& path);
/// A path is any bytes. Percent-encoded, it survives in JSON and in settings.
std::string path_as_text(const std::string& path);
std::string path_from_text(const std::string& text);

std::string newer_format_message(const std::string& format, std::int64_t version, int newest);

/// One CSV field. A text that a spreadsheet would take for a formula gets a leading apostrophe.
std::string csv_field(std::string_view text);
/// One word for a POSIX shell.
std::string shell_word(std::string_view text);

}  // namespace larmor
