package folder

import (
	"context"
	"path/filepath"
	"strings"
)

// fsClass is what a walk must know of a file system's type.
type fsClass uint8

const (
	// fsLocal answers every call: a disk, or memory.
	fsLocal fsClass = iota
	// fsRemote is served by a program or another machine, or is unknown.
	fsRemote
	// fsPseudo shows the kernel's state. Its files may be endless, wait for events, or act when they are read.
	fsPseudo
)

type fileSystem struct {
	class fsClass
	name  string
	// watchdog is nil for a local one.
	watchdog *watchdog
}

// mounts tells a walk which file system each name lies on.
type mounts struct {
	ctx context.Context
	// points gives the type of each mount in the walk, by vault path. It is empty where the system has no list.
	points   map[string]string
	byDevice map[uint64]*fileSystem
}

func newMounts(ctx context.Context, root, name string) *mounts {
	m := &mounts{ctx: ctx, points: map[string]string{}, byDevice: map[uint64]*fileSystem{}}
	root = strings.TrimSuffix(filepath.ToSlash(RealPath(root)), "/") + "/"
	for point, fsType := range mountPoints() {
		if inside, found := strings.CutPrefix(point, root); found && inside != "" {
			m.points[name+"/"+inside] = fsType
		}
	}
	return m
}

func (m *mounts) newWatchdog() *watchdog { return &watchdog{ctx: m.ctx, timeout: callTimeout} }

// of asks the system once for each device. A file system that won't say what it is counts as remote.
func (m *mounts) of(parent *handle, name, path string, st *status) *fileSystem {
	if known := m.byDevice[st.id.device]; known != nil {
		return known
	}
	found, err := watched(m.newWatchdog(), func() (fileSystem, error) { return parent.fileSystem(name) })
	if err != nil {
		found = fileSystem{class: fsRemote}
	}
	if m.points[path] == "fuse.lxcfs" { // A container's own /proc files come through FUSE.
		found = fileSystem{class: fsPseudo, name: "lxcfs"}
	}
	if found.class != fsLocal {
		found.watchdog = m.newWatchdog()
	}
	if err == nil {
		m.byDevice[st.id.device] = &found
	}
	return &found
}

func (m *mounts) isPoint(path string) bool {
	_, found := m.points[path]
	return found
}
