// Package storemark names and reads the two objects that make a store a provider's own, for the provider that
// writes them and for a diagnosis that only looks. It knows nothing else of a store's layout.
package storemark

import "fmt"

const (
	// FormatKey names the object that says which format a store has, in the words of FormatText.
	FormatKey = "format"
	// FormatText takes the format's number.
	FormatText = "holdfast provider store %d\n"

	// Format is the version of the layout, and of the objects that hold plain bytes.
	Format = 1
	// SourcedFormat is that of a store that has served an in-place vault. It only adds kinds.
	SourcedFormat = 2
	// LockedFormat is that of a store with a ledger that has a lock, a writer or the name of a contract, or with a paged manifest.
	LockedFormat = 3
)

// MarkerKey names the object that shows whose store it is.
func MarkerKey(account [20]byte) string { return fmt.Sprintf("provider-%x", account) }

// ReadFormat reports whether text names a format, and refuses that of another release.
func ReadFormat(text []byte) (named bool, _ error) {
	var format int
	if _, err := fmt.Sscanf(string(text), FormatText, &format); err != nil {
		return false, nil //nolint:nilerr // a damaged one is written again
	}
	if format < Format || format > LockedFormat {
		return false, fmt.Errorf("the store has format %d, and this release reads formats %d to %d: run the release that wrote it",
			format, Format, LockedFormat)
	}
	return true, nil
}

// Named is the format that text names, or 0 if it is damaged.
func Named(text []byte) (format int) {
	if _, err := fmt.Sscanf(string(text), FormatText, &format); err != nil {
		return 0
	}
	return format
}
