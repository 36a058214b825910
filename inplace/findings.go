package inplace

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
)

// Change is what a scan found of one object.
type Change string

// The changes. Removed and Altered concern an anchored object, and can be accepted.
const (
	Added   Change = "added"
	Removed Change = "removed"
	Altered Change = "altered"
	// Damaged is an anchored object that fails its proof, although its size and time are as they were.
	Damaged Change = "damaged"
	// Corrupt fails its tool's own checksum, and Missing is listed by its tool or in the local copy, but is not there.
	Corrupt Change = "corrupt"
	Missing Change = "missing"
	// Differs is not the same at the provider as in the local copy, or as the provider showed it before.
	Differs Change = "differs"
	// Unaudited is an object that can't be read or proved for now.
	Unaudited Change = "unaudited"
	// Skipped is a link or a device in a plain source, which holds no data of its own.
	Skipped Change = "skipped"
)

// Finding is one object that a scan reports.
type Finding struct {
	// Path is raw bytes, relative to the source.
	Path   string
	Change Change
	Detail string
	// Accepted says that the vault now stands for the change.
	Accepted bool

	// disputed is set for a new object that must not be anchored as the provider has it now.
	disputed string
}

// findings counts what a scan reports, and passes each on. It is safe for concurrent use.
type findings struct {
	report func(Finding)

	mu sync.Mutex
	// counts leaves out those that were accepted.
	counts   map[Change]int
	disputed []string
}

func (f *findings) add(finding Finding) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if !finding.Accepted {
		f.counts[finding.Change]++
	}
	if finding.disputed != "" {
		f.disputed = append(f.disputed, finding.disputed)
	}
	if f.report != nil {
		f.report(finding)
	}
}

func (f *findings) changed() int { return f.counts[Removed] + f.counts[Altered] }
func (f *findings) corrupt() int { return f.counts[Corrupt] + f.counts[Missing] + f.counts[Differs] }

// losses is the error for what is wrong with anchored objects.
func (f *findings) losses() error {
	var failures []error
	if count := f.changed(); count > 0 {
		failures = append(failures, fault.Integrityf("anchored objects are gone or altered (%d), and stay in the audit; %w, or if that was meant, %w",
			count, fault.Locate, fault.Accept))
	}
	if count := f.counts[Damaged]; count > 0 {
		failures = append(failures, fault.Integrityf("anchored objects are damaged (%d); %w", count, fault.Locate))
	}
	return errors.Join(failures...)
}

// verdict is the error of a scan that has run to its end.
func (f *findings) verdict() error {
	failures := []error{f.losses()}
	if count := f.corrupt(); count > 0 {
		failures = append(failures, fault.Integrityf("objects are corrupt, missing or not the same at the provider (%d), and were not anchored", count))
	}
	if count := f.counts[Unaudited]; count > 0 {
		failures = append(failures, fault.Partialf("%s can't be audited", display.Count(count, "object")))
	}
	return errors.Join(failures...)
}

// note keeps what a scan that has run to its end found.
func (f *findings) note(last health.Scan, chainTime time.Time) health.Scan {
	now := time.Now()
	return health.Scan{
		Ended: now, ChainTime: chainTime, Disputed: f.disputed,
		Changed: last.Changed.Next(f.changed(), now), Corrupt: last.Corrupt.Next(f.corrupt(), now), LeftOut: last.LeftOut.Next(f.counts[Unaudited], now),
	}
}

// fingerprint stands for an object for as long as the source lists it as it is.
func fingerprint(o *objectlist.Object) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%d %d %d %s", o.Size, o.Stamp.Modified, o.Stamp.Tag, o.Name))
	return hex.EncodeToString(sum[:12])
}
