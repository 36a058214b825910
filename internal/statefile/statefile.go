// Package statefile reads and writes the small JSON files of a home, each of which states its format.
// It never accepts a file of another format. What to do about a refused file is for the caller to say.
package statefile

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/textfile"
)

// Flaw is why a file is refused. Its text follows the file's name.
type Flaw struct {
	// Damage is nil if the file is sound, but has another format.
	Damage        error
	found, wanted int
}

func (f Flaw) Error() string {
	if f.Damage != nil {
		return "is damaged"
	}
	return fmt.Sprintf("has format %d, and this release reads format %d", f.found, f.wanted)
}

// Read returns the zero value if there is no file, and a Flaw if the file can't be understood.
func Read[T any](path string, format int) (content T, err error) {
	encoded, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return content, nil
	} else if err != nil {
		return content, err
	}
	// An editor may have added a byte-order mark, or saved the file as UTF-16.
	if text, err := textfile.Decode(encoded); err == nil {
		encoded = []byte(textfile.Trim(text))
	}
	var header struct{ Format int }
	var decoded T
	if err := cmp.Or(json.Unmarshal(encoded, &decoded), json.Unmarshal(encoded, &header)); err != nil || header.Format != format {
		return content, Flaw{err, header.Format, format}
	}
	return decoded, nil
}

// Write durably replaces a file. The content must have its format in the field "format".
func Write(path string, content any) error {
	encoded, err := json.MarshalIndent(content, "", "  ")
	if err != nil {
		return err
	}
	return durable.WriteFile(path, append(encoded, '\n'))
}
