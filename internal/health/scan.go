package health

import (
	"errors"
	"fmt"
	"path/filepath"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/statefile"
)

const (
	scanNoteFormat = 1
	// longScan is how long a scan may be under way before that is in doubt.
	longScan = 24 * time.Hour
	// staleScanDays is when a home that has scanned is taken to have stopped, whatever ran its scans.
	staleScanDays = 32
)

// ScanNote is the file in which a home notes what its last scan of an in-place vault found. The chain shows none of
// that: an object that was never anchored is in no round, and samples would most likely miss one that is gone.
type ScanNote string

// ScanNoteIn names a vault's note in a home.
func ScanNoteIn(home string, vault common.Hash) ScanNote {
	return ScanNote(filepath.Join(home, "scans", common.Bytes2Hex(vault[:])+".json"))
}

// Scan is how the scans from one home have gone.
type Scan struct {
	Format int `json:"format"`
	// Ended is when the last scan ran to its end, by this machine's clock, and ChainTime the same by the chain's.
	Ended     time.Time `json:"ended,omitzero"`
	ChainTime time.Time `json:"chain_time,omitzero"`
	// FailingSince begins the present run of scans that did not get so far.
	FailingSince time.Time `json:"failing_since,omitzero"`
	// Begun is when the first scan since Ended began. It shows those that are killed, which can note no failure.
	Begun time.Time `json:"begun,omitzero"`
	// Changed are anchored objects that are gone or altered, and Corrupt ones that were wrong before they could be
	// anchored. LeftOut are those that can't be audited for now.
	Changed Finding `json:"changed,omitzero"`
	Corrupt Finding `json:"corrupt,omitzero"`
	LeftOut Finding `json:"left_out,omitzero"`
	// Disputed has a hash of the name, size and time of each new object that differed from a local copy.
	Disputed []string `json:"disputed,omitempty"`
}

// Finding counts the objects of one sort.
type Finding struct {
	Count int `json:"count"`
	// Since is when their number last rose, so that only more of them are news again.
	Since time.Time `json:"since"`
}

// Next is the finding after a scan that has counted so many.
func (f Finding) Next(count int, now time.Time) Finding {
	if count == 0 {
		return Finding{}
	} else if count > f.Count {
		f.Since = now
	}
	return Finding{count, f.Since}
}

// Read returns the zero Scan if there has been none.
func (n ScanNote) Read() (Scan, error) {
	scan, err := statefile.Read[Scan](string(n), scanNoteFormat)
	if errors.As(err, new(statefile.Flaw)) {
		err = fmt.Errorf("%s %w", n, err)
	}
	return scan, err
}

// Write replaces the note.
func (n ScanNote) Write(scan Scan) error {
	scan.Format = scanNoteFormat
	return statefile.Write(string(n), scan)
}

// Begin notes that a scan is under way.
func (n ScanNote) Begin() error {
	scan, _ := n.Read() // One that is damaged is replaced.
	if !scan.Begun.IsZero() {
		return nil
	}
	scan.Begun = time.Now()
	return n.Write(scan)
}

// Reasons says what the last scan leaves in doubt. Objects that it found changed count until another scan finds none,
// or until every block has been proved since.
func (s Scan) Reasons(log func() Log) (reasons []Reason) {
	add := func(code Code, f Finding, state State, format string) {
		if f.Count > 0 {
			reasons = append(reasons, Reasonf(code, f.Since.Unix(), format, display.Count(f.Count, "object")).AtBest(state))
		}
	}
	if s.Changed.Count > 0 {
		read := log()
		if since, _ := read.provesAll(read.Proof); since.Before(s.ChainTime) {
			add(CodeObjectsChanged, s.Changed, Failed,
				"The last scan found %s gone or altered. Run holdfast locate and repair or, if that was meant, holdfast scan --accept.")
		}
	}
	add(CodeObjectsCorrupt, s.Corrupt, Failed, "The last scan found %s corrupt or missing that it had never anchored. holdfast scan names them.")
	add(CodeScanPartial, s.LeftOut, Unknown, "The last scan found %s that can't be audited. holdfast scan names them.")
	switch {
	case !s.FailingSince.IsZero():
		reasons = append(reasons, Reasonf(CodeScanFailed, s.FailingSince.Unix(),
			"The last scan failed, so new objects are not audited, and those that are gone may not be noticed. Its output has the cause.").AtBest(Unknown))
	case !s.Begun.IsZero() && time.Since(s.Begun) > longScan:
		reasons = append(reasons, Reasonf(CodeScanFailed, s.Begun.Unix(),
			"A scan began over a day ago, and none has ended since, so new objects are not audited. Run holdfast scan.").AtBest(Unknown))
	case !s.Ended.IsZero() && time.Since(s.Ended) > staleScanDays*24*time.Hour:
		reasons = append(reasons, Reasonf(CodeScanMissed, s.Ended.Unix(),
			"This home has not scanned for over %d days, so objects that are newer are not audited. Run holdfast scan.", staleScanDays))
	}
	return reasons
}
