//go:build !unix

package subprocess

import "os/exec"

// group does nothing here: the command is killed, and its children find their output closed.
type group struct{}

func newGroup(*exec.Cmd) *group { return &group{} }

func (*group) kill() {}

func (*group) release() {}
