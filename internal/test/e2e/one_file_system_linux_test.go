package e2e

import (
	"testing"

	"golang.org/x/sys/unix"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestADiskMountedOnAStoredFolderIsNamed(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	for _, name := range []string{"docs/a", "docs/b", "docs/disk/c"} {
		o.fill(name, kiB)
	}
	o.put("docs", "--one-file-system")
	if err := unix.Mount("none", o.path("docs/disk"), "tmpfs", 0, ""); err != nil {
		t.Skipf("only root can mount a tmpfs here: %v", err)
	}
	defer func() { must(t, unix.Unmount(o.path("docs/disk"), unix.MNT_DETACH)) }()
	o.fill("docs/disk/d", kiB)
	put := o.JSON("put", "docs", "-x").Expect(0, "left out by --one-file-system", "version 1 has 1 file here").Last()
	has(t, put, "files", 2, "removed_files", 1, "skipped_mounts", "[docs/disk]")
	o.JSON("verify", "docs", "-x")
	o.exits(3, "verify", "docs")
	has(t, o.put("docs", "docs/disk", "-x"), "files", 3)
}
