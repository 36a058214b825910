package storemark

import (
	"fmt"
	"testing"
)

func FuzzReadFormat(f *testing.F) {
	f.Add([]byte("holdfast provider store 1\n"), 2)
	f.Add([]byte("holdfast prov"), 3)
	f.Fuzz(func(t *testing.T, text []byte, format int) {
		if named, err := ReadFormat(text); named && err != nil {
			t.Errorf("%q was both read and refused", text)
		}
		known := format == Format || format == SourcedFormat || format == LockedFormat
		if named, err := ReadFormat(fmt.Appendf(nil, FormatText, format)); named != known || known != (err == nil) {
			t.Errorf("format %d gave %v, %v", format, named, err)
		}
	})
}
