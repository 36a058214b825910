package schedule

import (
	"errors"
	"os"
	"strings"
	"time"
)

// ParseZone reads the name of a time zone, such as Europe/Berlin, UTC or Local.
func ParseZone(name string) (*time.Location, error) {
	name = strings.TrimSpace(name)
	switch strings.ToLower(name) {
	case "local":
		return time.Local, nil
	case "utc":
		return time.UTC, nil
	}
	zone, err := time.LoadLocation(name)
	if err != nil || name == "" {
		return nil, errors.New("expected a time zone such as Europe/Berlin, UTC or Local")
	}
	return zone, nil
}

// ZoneName says which zone it is, also for the machine's own, which Go only calls Local.
func ZoneName(zone *time.Location) string {
	name := zone.String()
	if name == "Local" {
		name, _ = os.Readlink("/etc/localtime") // Elsewhere, as on Windows, the present offset must do.
	} else if !strings.HasPrefix(name, "/") {
		return name
	}
	if _, known, found := strings.Cut(name, "zoneinfo/"); found {
		return known
	}
	return time.Now().In(zone).Format("local time (now UTC-07:00)")
}
