package main

import (
	"runtime"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestBinaryReportsItsVersion(t *testing.T) {
	party := testtool.NewParty(t)
	if got := party.JSON("version").Last(); got.Text("version") == "" || got.Text("platform") != runtime.GOOS+"/"+runtime.GOARCH {
		t.Errorf("got %v", got)
	}
	party.Run("vversion").Expect(exitUsage, "did you mean version")
}
