// Package units reads durations, sizes and amounts as people type them, the same way in flags, files and schedules.
package units

import (
	"errors"
	"math/big"
	"regexp"
	"strings"
	"time"
)

const day = 24 * time.Hour

var (
	durationPart  = regexp.MustCompile(`^(\d+\.?\d*|\.\d+) *([a-zµ]+) *`)
	durationUnits = map[string]time.Duration{
		"ns": time.Nanosecond, "us": time.Microsecond, "µs": time.Microsecond, "ms": time.Millisecond,
		"s": time.Second, "sec": time.Second, "second": time.Second, "seconds": time.Second,
		"m": time.Minute, "min": time.Minute, "minute": time.Minute, "minutes": time.Minute,
		"h": time.Hour, "hour": time.Hour, "hours": time.Hour,
		"d": day, "day": day, "days": day,
		"w": 7 * day, "week": 7 * day, "weeks": 7 * day,
		"y": 365 * day, "year": 365 * day, "years": 365 * day,
	}
	errDuration = errors.New("expected a duration such as 90s, 10m, 1h30m, 7d, 2w or 1y")

	sizePattern = regexp.MustCompile(`^(\d+(?:\.\d+)?|\.\d+) *(?:([kmgtpe])(i?b?)|b?)$`)
	errSize     = errors.New("expected a size such as 4096, 500MB or 10GiB")
)

// ParseDuration reads Go's durations, and days, weeks and years of 365 days. Upper case is
// refused, because whoever types 6M may well mean months.
func ParseDuration(text string) (time.Duration, error) {
	text = strings.TrimPrefix(strings.TrimSpace(text), "+")
	if text == "0" {
		return 0, nil
	}
	total := new(big.Int)
	for {
		part := durationPart.FindStringSubmatch(text)
		if part == nil || durationUnits[part[2]] == 0 {
			return 0, errDuration
		}
		total.Add(total, Scale(part[1], int64(durationUnits[part[2]])))
		if text = text[len(part[0]):]; text == "" {
			break
		}
	}
	if !total.IsInt64() {
		return 0, errors.New("the duration is longer than 292 years")
	}
	return time.Duration(total.Int64()), nil
}

// ParseSize reads a byte count. As in GNU tools, kB is 1000, and K and KiB are 1024.
func ParseSize(text string) (int64, error) {
	match := sizePattern.FindStringSubmatch(strings.ToLower(strings.TrimSpace(text)))
	if match == nil || match[2] == "" && strings.Contains(match[1], ".") {
		return 0, errSize
	}
	base, unit := int64(1024), int64(1)
	if match[3] == "b" {
		base = 1000
	}
	if match[2] != "" {
		for range strings.Index("kmgtpe", match[2]) + 1 {
			unit *= base
		}
	}
	size := Scale(match[1], unit)
	if !size.IsInt64() {
		return 0, errors.New("the size must be under 8EiB")
	}
	return size.Int64(), nil
}

// Scale multiplies a decimal number, which a pattern has checked, by unit, and rounds down.
func Scale(decimal string, unit int64) *big.Int {
	whole, fraction, _ := strings.Cut(decimal, ".")
	value, _ := new(big.Int).SetString(whole+fraction, 10)
	divisor := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(len(fraction))), nil)
	return value.Quo(value.Mul(value, big.NewInt(unit)), divisor)
}
