// Package profile knows the layouts of other tools: which of their files churn, which are unfinished, and which
// carry a checksum of their own. It needs no tool's password, and knows nothing of vaults.
package profile

import (
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/source"
)

// The names of the profiles.
const (
	Auto   = "auto"
	Restic = "restic"
	Borg   = "borg"
	BagIt  = "bagit"
	Plain  = "plain"
)

// Names lists what a user may choose.
var Names = []string{Auto, Restic, Borg, BagIt, Plain}

// Read is source.Source's ReadAt.
type Read func(ctx context.Context, name string, buffer []byte, offset uint64) (source.Info, error)

// Profile serves one scan: it is shown the listing, then prepared, and then asked about the new objects.
type Profile interface {
	// Churns reports whether the tool makes and removes that name as it goes, and can do without it.
	Churns(name string) bool
	// See is shown each listed name.
	See(source.Info)
	// Prepare reads what the tool says of its own files, and returns what is wrong with that. If there is nothing
	// new to check and nothing was wrong before, routine lets it skip a costly read.
	Prepare(ctx context.Context, read Read, routine bool) ([]Flaw, error)
	// Unfinished reports whether the tool may still write or remove a new object.
	Unfinished(name string) bool
	// Checker is nil for an object without a checksum. It may be called from several goroutines.
	Checker(name string) Checker
}

// Flaw is a file that the tool's own records show to be missing, or one of those records that can't be used.
type Flaw struct {
	Name    string
	Missing bool
	Detail  string
}

// Checker is written an object's bytes, and then says whether they are those that the tool wrote.
type Checker interface {
	io.Writer
	// Check is given their SHA-256, which the caller needs anyway.
	Check(sum [sha256.Size]byte) error
}

// New starts a profile for one scan.
func New(name string) (Profile, error) {
	switch name {
	case Restic:
		return &restic{}, nil
	case Borg:
		return &borg{committed: -1}, nil
	case BagIt:
		return &bag{files: map[nameHash]expectation{}, mixed: map[nameHash]nameHash{}}, nil
	case Plain:
		return plain{}, nil
	}
	return nil, fmt.Errorf("this release knows no profile %q: choose %s", name, strings.Join(Names, ", "))
}

// Detect names the profile of a source. firstAfter gives the first listed name after another, or "".
func Detect(ctx context.Context, read Read, firstAfter func(name string) (string, error)) (string, error) {
	if declaration, err := read(ctx, "bagit.txt", nil, 0); err != nil || declaration.Kind != source.Missing {
		return BagIt, err
	}
	start := make([]byte, len(borgConfigStart))
	config, err := read(ctx, "config", start, 0)
	if err != nil {
		return "", err
	}
	if config.Kind == source.Unreadable {
		return "", fmt.Errorf("the source's file config can't be read: %s", config.Problem)
	} else if config.Kind == source.File && string(start) == borgConfigStart {
		return Borg, nil
	}
	// A repository that has lost its config is still one, and its other files still churn.
	key, err := firstAfter("keys/")
	if _, named := resticSum(key); named && strings.HasPrefix(key, "keys/") {
		return Restic, err
	}
	return Plain, err
}

// plain takes every file as it is. The other profiles embed it for what they leave alone.
type plain struct{}

func (plain) Churns(string) bool                                  { return false }
func (plain) See(source.Info)                                     {}
func (plain) Prepare(context.Context, Read, bool) ([]Flaw, error) { return nil, nil }
func (plain) Unfinished(string) bool                              { return false }
func (plain) Checker(string) Checker                              { return nil }

// copyInProgress matches the names under which rclone, rsync and Syncthing write a file before they rename it.
var copyInProgress = regexp.MustCompile(`\.partial$|(^|/)\.[^/]+\.\w{6}$|(^|/)\.syncthing\.[^/]+\.tmp$`)

// mayHideData is true of a link or an unreadable folder where restic and borg keep their data. What lies behind
// those is not known to be missing.
func mayHideData(info source.Info) bool {
	return info.Kind != source.File && strings.HasPrefix(info.Name+"/", "data/")
}
