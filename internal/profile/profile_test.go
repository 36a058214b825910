package profile

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/source"
)

// objects is a source in memory.
type objects map[string]string

func (o objects) read(_ context.Context, name string, buffer []byte, offset uint64) (source.Info, error) {
	content, found := o[name]
	if !found {
		return source.Info{Name: name, Kind: source.Missing}, nil
	}
	copy(buffer, content[min(offset, uint64(len(content))):])
	return source.Info{Name: name, Size: uint64(len(content))}, nil
}

func (o objects) firstAfter(after string) (string, error) {
	for _, name := range slices.Sorted(maps.Keys(o)) {
		if name > after {
			return name, nil
		}
	}
	return "", nil
}

// seenBy shows the listing to a new profile.
func (o objects) seenBy(t testing.TB, name string) Profile {
	p, err := New(name)
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range slices.Sorted(maps.Keys(o)) {
		p.See(source.Info{Name: name, Size: uint64(len(o[name]))})
	}
	return p
}

func (o objects) prepare(t testing.TB, name string) (Profile, []Flaw) {
	p := o.seenBy(t, name)
	flaws, err := p.Prepare(context.Background(), o.read, false)
	if err != nil {
		t.Fatal(err)
	}
	return p, flaws
}

var errUnchecked = errors.New("it has no checker")

// verdict writes the content to its checker in parts of so many bytes.
func verdict(p Profile, name, content string, part int) error {
	checker := p.Checker(name)
	if checker == nil {
		return errUnchecked
	}
	for bytes := range slices.Chunk([]byte(content), part) {
		if n, err := checker.Write(bytes); n != len(bytes) || err != nil {
			panic("a checker takes every write")
		}
	}
	return checker.Check(sha256.Sum256([]byte(content)))
}

func isDamage(err error) bool { return err != nil && !errors.Is(err, errUnchecked) }

func failing(cause error) Read {
	return func(context.Context, string, []byte, uint64) (source.Info, error) { return source.Info{}, cause }
}

var resticID = fmt.Sprintf("%x", sha256.Sum256([]byte("sealed")))

func TestDetect(t *testing.T) {
	for _, c := range []struct {
		want string
		in   objects
	}{
		{BagIt, objects{"bagit.txt": "", "config": "[repository]"}},
		{Borg, objects{"config": "[repository]\nversion = 1\n"}},
		{Restic, objects{"config": "sealed", "keys/" + resticID: ""}},
		{Restic, objects{"keys/" + resticID: ""}},
		{Plain, objects{"config": "[core]", "keys/id_ed25519": ""}},
		{Plain, objects{"config": "", "snapshots/" + resticID: ""}},
		{Plain, objects{"repo/config": "[repository]", "bag/bagit.txt": ""}},
	} {
		if got, err := Detect(t.Context(), c.in.read, c.in.firstAfter); got != c.want || err != nil {
			t.Errorf("%q: got %s and %v, want %s", c.in, got, err, c.want)
		}
	}
	if _, err := Detect(t.Context(), failing(source.ErrAway), objects{}.firstAfter); !errors.Is(err, source.ErrAway) {
		t.Errorf("an outage gave %v", err)
	}
	if _, err := New("later"); err == nil {
		t.Error("an unknown profile is no error")
	}
}

func TestWhatChurns(t *testing.T) {
	for profile, names := range map[string]map[string]bool{
		Restic: {
			"locks/" + resticID: true, "data/ab/" + resticID + "-tmp-123456": true, "index/" + resticID + "-restic-temp-0a1b": true,
			"data/ab/" + resticID + ".rest-server-temp99": true, "data/ab/" + resticID + ".1a2b3c4d.partial": true, "data/ab/." + resticID + ".Ab12Cd": true,
			"config": false, "data/ab/" + resticID: false, "keys/" + resticID: false, "data/locks/x": false, "notes.txt": false,
		},
		Borg: {
			"lock.roster": true, "lock.exclusive/host@1.2-0": true, "nonce": true, "index.17": true, "hints.17": true, "integrity.17": true, "index.tmp": true,
			"config": false, "README": false, "data/0/17": false, "nonces": false,
		},
		BagIt: {"data/x.partial": false, "data/locks/x": false},
		Plain: {"locks/x": false, "x.tmp": false, "x.partial": false},
	} {
		for name, want := range names {
			if got := (objects{}).seenBy(t, profile).Churns(name); got != want {
				t.Errorf("%s: %s churns: %v", profile, name, got)
			}
		}
	}
}

func TestResticNamesAFileByItsHash(t *testing.T) {
	for _, name := range []string{"data/ab/" + resticID, "data/" + resticID, "index/" + resticID, "keys/" + resticID, "snapshots/" + strings.ToUpper(resticID)} {
		if err := verdict(&restic{}, name, "sealed", 2); err != nil || !isDamage(verdict(&restic{}, name, "sealeD", 2)) {
			t.Errorf("%s is not checked: %v", name, err)
		}
	}
	for _, name := range []string{"config", resticID, "other/" + resticID, "data/" + resticID[1:], "data/" + resticID + "00", "data/" + resticID[1:] + "g"} {
		if (&restic{}).Checker(name) != nil {
			t.Errorf("%s is taken for a hash", name)
		}
	}
}

func TestLossesThatShowWithoutAPassword(t *testing.T) {
	for _, c := range []struct {
		profile, want string
		in            objects
	}{
		{Restic, "", objects{"config": "", "keys/" + resticID: ""}},
		{Restic, "", objects{"config": "", "snapshots/" + resticID: "", "data/ab/" + resticID: ""}},
		{Restic, "config data", objects{"snapshots/" + resticID: "", "data/ab/" + resticID + "-tmp-1": ""}},
		{Borg, "", objects{"config": ""}},
		{Borg, "", objects{"index.1": "", "data/0/1": committedSegment}},
		{Borg, "data/0/1", objects{"index.1": ""}},
		{Borg, "data/1/1003", objects{"index.1003": "", "data/0/1": committedSegment}},
	} {
		_, flaws := c.in.prepare(t, c.profile)
		var missing []string
		for _, flaw := range flaws {
			missing = append(missing, flaw.Name)
		}
		if strings.Join(missing, " ") != c.want {
			t.Errorf("%q: got %+v, want %q", c.in, flaws, c.want)
		}
		// What lies in a folder that can't be listed is not missing.
		p := c.in.seenBy(t, c.profile)
		p.See(source.Info{Name: "data/", Kind: source.Unreadable})
		if flaws, _ := p.Prepare(t.Context(), c.in.read, false); slices.ContainsFunc(flaws, func(flaw Flaw) bool { return strings.HasPrefix(flaw.Name, "data") }) {
			t.Errorf("%q, with its data out of sight: got %+v", c.in, flaws)
		}
	}
}
