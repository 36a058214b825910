package textfile

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

const (
	byteOrderMark  = "\ufeff"
	zeroWidthSpace = '\u200b'
)

// Trim removes the space around text, including the invisible kinds that pasting brings along.
func Trim(text string) string {
	return strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || r == zeroWidthSpace || string(r) == byteOrderMark
	})
}

func toUTF8(data []byte) (string, error) {
	order := utf16Order(data)
	if order == nil {
		return string(data), nil
	}
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	runes := utf16.Decode(units)
	if len(data)%2 != 0 || !slices.Equal(utf16.Encode(runes), units) {
		return "", errors.New("the text looks like UTF-16 but is cut short or mixed with another encoding; save it as UTF-8")
	}
	return string(runes), nil
}

// utf16Order returns nil unless data is UTF-16. Without a mark, the sign is zero bytes: UTF-8 text
// has none, and UTF-16 has one on the same side of every ASCII character.
func utf16Order(data []byte) binary.ByteOrder {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		return binary.BigEndian
	}
	var zeros [2]int
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	enough := len(data) / 16 // A stray zero in UTF-8 must not turn it into Chinese.
	switch {
	case zeros[1] > 4*zeros[0]+enough:
		return binary.LittleEndian
	case zeros[0] > 4*zeros[1]+enough:
		return binary.BigEndian
	}
	return nil
}

func checkLine(line string) error {
	if !utf8.ValidString(line) {
		return errors.New("is neither UTF-8 nor UTF-16 (a legacy code page?); save the file as UTF-8")
	}
	if strings.ContainsFunc(line, func(r rune) bool { return r < ' ' && r != '\t' && r != '\f' }) {
		return errors.New("holds a control character; save the file as plain UTF-8 text")
	}
	return nil
}
