package keyfile

import (
	"bytes"
	"crypto/sha256"
	"encoding/base32"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
)

const (
	exportPrefix  = "holdfast"
	exportVersion = "1"
	checksumSize  = 3 // With the secret that is 35 bytes: 56 letters, none of them with spare bits.
	exportLetters = 56
	groupLetters  = 8
)

// Crockford's alphabet leaves out the letters that are misread on paper.
var exportEncoding = base32.NewEncoding("0123456789abcdefghjkmnpqrstvwxyz").WithPadding(base32.NoPadding)

// Export returns the master secret as one line, with a checksum, that can be copied by hand.
func Export(secret [32]byte) string {
	letters := exportEncoding.AppendEncode(nil, slices.Concat(secret[:], checksum(Master, secret[:])))
	line := exportPrefix + exportVersion
	for group := range slices.Chunk(letters, groupLetters) {
		line += "-" + string(group)
	}
	return line
}

// parseExport ignores case, comment lines, quotes, and where spaces, dashes and line breaks fall.
func parseExport(text string) ([32]byte, error) {
	var joined strings.Builder
	for _, line := range textfile.Lines(strings.ToLower(text)) {
		joined.WriteString(line.Text)
	}
	rest, ok := strings.CutPrefix(strings.Map(dropSeparator, joined.String()), exportPrefix)
	if !ok {
		return [32]byte{}, fmt.Errorf("not a master key: expected the line that %w prints, which starts with %q",
			fault.ExportKey, exportPrefix+exportVersion)
	}
	rest = strings.NewReplacer("o", "0", "i", "1", "l", "1").Replace(rest)
	if rest, ok = strings.CutPrefix(rest, exportVersion); !ok {
		return [32]byte{}, fmt.Errorf("the key does not start with %q: it is mistyped, or needs a newer holdfast", exportPrefix+exportVersion)
	}
	if count := len([]rune(rest)); count != exportLetters {
		return [32]byte{}, fmt.Errorf("the key has %d letters and digits after its prefix, not %d; compare it with the original", count, exportLetters)
	}
	raw, err := exportEncoding.DecodeString(rest)
	if err != nil || len(raw) != 32+checksumSize || !bytes.Equal(raw[32:], checksum(Master, raw[:32])) {
		return [32]byte{}, errors.New("the key's checksum is wrong, so a character is mistyped; compare it with the original")
	}
	return [32]byte(raw), nil
}

func dropSeparator(r rune) rune {
	if unicode.In(r, unicode.White_Space, unicode.Dash, unicode.Quotation_Mark, unicode.Cf) {
		return -1
	}
	return r
}

func checksum(kind Kind, secret []byte) []byte {
	sum := sha256.Sum256(append([]byte("holdfast/1/key/"+kind+"/"), secret...))
	return sum[:checksumSize]
}
