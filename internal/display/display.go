// Package display turns names and numbers into text that is safe to show.
package display

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Name returns a file name, which may be any bytes, as one line of valid UTF-8 for terminals and
// JSON. An ordinary name is unchanged; any other is put in double quotes with Go's escapes.
// No two names give the same text.
func Name(name string) string {
	plain := utf8.ValidString(name) && !strings.ContainsFunc(name, invisible) &&
		!strings.HasPrefix(name, `"`) && strings.TrimSpace(name) == name
	if plain {
		return name
	}
	return strconv.QuoteToGraphic(name)
}

// ParseName undoes Name. Text that Name could not have written stands for itself.
func ParseName(text string) string {
	if name, err := strconv.Unquote(text); err == nil && Name(name) == text {
		return name
	}
	return text
}

// Text escapes whatever in a message could drive a terminal. Line breaks and tabs stay.
func Text(message string) string {
	var out strings.Builder
	for message != "" {
		r, size := utf8.DecodeRuneInString(message)
		char := message[:size]
		if !utf8.ValidString(char) || invisible(r) && r != '\n' && r != '\t' {
			char = strings.Trim(strconv.Quote(char), `"`)
		}
		out.WriteString(char)
		message = message[size:]
	}
	return out.String()
}

func invisible(r rune) bool { return !strconv.IsGraphic(r) }

// Cell keeps a spreadsheet from running text as a formula. Quoting is left to encoding/csv.
func Cell(text string) string {
	text = Text(text)
	first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(text, unicode.IsSpace))
	if strings.ContainsRune("=+-@＝＋－＠", first) {
		return "'" + text
	}
	return text
}

// Size returns a byte count in binary units, such as "1.5 MiB".
func Size[N ~int | ~int64 | ~uint64](bytes N) string {
	if bytes < 1024 {
		return fmt.Sprintf("%d B", bytes)
	}
	value, unit := float64(bytes)/1024, 0
	for value >= 1023.95 { // What would be rounded to 1024.0 belongs to the next unit.
		value /= 1024
		unit++
	}
	return fmt.Sprintf("%.1f %ciB", value, "KMGTPE"[unit])
}

// Count puts a number before a noun whose plural ends in s.
func Count[N ~int | ~uint32 | ~uint64](n N, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
