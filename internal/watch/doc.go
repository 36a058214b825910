// Package watch sets up the auditor that runs in a home. In an owner's home it adds the work that needs the keys:
// finding replicas, scheduled puts and repairs. It notes its schedule in the home, so that a checkup can tell
// when that has stopped. It knows nothing of flags, and prints nothing.
package watch
