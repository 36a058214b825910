package profile

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"hash"
	"regexp"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/source"
)

// restic names every file but its config by the SHA-256 of its bytes, and writes each under another name first.
type restic struct {
	plain
	hasConfig, hasPack, hasSnapshot bool
}

// resticTemporary matches the names that its local, SFTP and REST back ends use meanwhile.
var resticTemporary = regexp.MustCompile(`^(locks|tmp)/|-tmp-\d+$|-restic-temp-\w+$|\.rest-server-temp\d*$`)

func (*restic) Churns(name string) bool {
	_, named := resticSum(name)
	return !named && (resticTemporary.MatchString(name) || copyInProgress.MatchString(name))
}

func (r *restic) See(info source.Info) {
	_, named := resticSum(info.Name)
	r.hasConfig = r.hasConfig || info.Name == "config"
	r.hasPack = r.hasPack || named && strings.HasPrefix(info.Name, "data/") || mayHideData(info)
	r.hasSnapshot = r.hasSnapshot || named && strings.HasPrefix(info.Name, "snapshots/")
}

// Prepare finds the losses that show without the password.
func (r *restic) Prepare(context.Context, Read, bool) (flaws []Flaw, _ error) {
	if !r.hasConfig {
		flaws = append(flaws, Flaw{Name: "config", Missing: true, Detail: "restic can't open a repository without it"})
	}
	if r.hasSnapshot && !r.hasPack {
		flaws = append(flaws, Flaw{Name: "data", Missing: true, Detail: "the repository has snapshots, but no pack"})
	}
	return flaws, nil
}

func resticSum(name string) (sum [sha256.Size]byte, named bool) {
	folder, _, _ := strings.Cut(name, "/")
	base := name[strings.LastIndexByte(name, '/')+1:]
	if folder != "data" && folder != "index" && folder != "keys" && folder != "snapshots" || len(base) != 2*len(sum) {
		return sum, false
	}
	_, err := hex.Decode(sum[:], []byte(base))
	return sum, err == nil
}

func (*restic) Checker(name string) Checker {
	if sum, named := resticSum(name); named {
		return digestChecker{want: sum[:], problem: "its SHA-256 is not the one that restic named it by"}
	}
	return nil
}

// digestChecker compares the start of a digest: that of its hash, or else the SHA-256.
type digestChecker struct {
	hash    hash.Hash
	want    []byte
	problem string
}

func (c digestChecker) Write(p []byte) (int, error) {
	if c.hash == nil {
		return len(p), nil
	}
	return c.hash.Write(p)
}

func (c digestChecker) Check(sum [sha256.Size]byte) error {
	got := sum[:]
	if c.hash != nil {
		got = c.hash.Sum(nil)
	}
	if !bytes.HasPrefix(got, c.want) {
		return errors.New(c.problem)
	}
	return nil
}
