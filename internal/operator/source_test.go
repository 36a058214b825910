package operator

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

func TestCheckApart(t *testing.T) {
	root := t.TempDir()
	if err := os.Mkdir(filepath.Join(root, "data"), 0o700); err != nil {
		t.Fatal(err)
	} else if err := os.Symlink("data", filepath.Join(root, "link")); err != nil {
		t.Skip(err)
	}
	place := func(name string) string {
		if strings.HasPrefix(name, "s3://") {
			return name
		}
		return filepath.Join(root, name)
	}
	for _, c := range []struct {
		source, what, own string
		overlap           bool
	}{
		{"data", "store", "data", true},
		{"data", "store", "data/not/yet/made", true},
		{"data/repo", "store", "data", true},
		{"link", "store", "data/store", true},
		{"data", "store", "link/store", true},
		{"data", "store", "data2", false},
		{"data", "store", "data/../store", false},
		{"data", "home", "data/.holdfast", true},
		{"data", "home", "data", true},
		{"data/repo", "home", "data", false},
		{"s3://bucket", "store", "s3://bucket/store", true},
		{"s3://bucket/store/repo", "store", "s3://bucket/store/", true},
		{"s3://bucket/repo", "store", "s3://bucket/repo2", false},
		{"s3://bucket", "store", "s3://bucket2", false},
		{"s3://data", "store", "data", false},
		{"data", "store", "s3://data", false},
	} {
		if err := CheckApart(place(c.source), c.what, place(c.own)); errors.Is(err, fault.ErrUsage) != c.overlap {
			t.Errorf("the source %s and the %s %s gave %v", c.source, c.what, c.own, err)
		}
	}
}

func TestCheckSourceName(t *testing.T) {
	for name, valid := range map[string]bool{
		"a": true, "Restic-2.old_": true, strings.Repeat("a", 64): true,
		"": false, "-a": false, "..": false, "a b": false, "a,b": false, "a/b": false, "a\n": false, strings.Repeat("a", 65): false,
	} {
		if err := CheckSourceName(name); (err == nil) != valid {
			t.Errorf("%q gave %v", name, err)
		}
	}
}
