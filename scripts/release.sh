#!/usr/bin/env bash
# Builds release archives of the checked-out commit, and their SHA256SUMS, in dist/VERSION/.
# The same commit, Go and git give the same bytes.
#
# usage: scripts/release.sh VERSION [OS/ARCH...]
set -euo pipefail
cd "$(dirname "$0")/.."

fail() {
	echo "release: $1" >&2
	exit 2
}

version=${1:-}
[[ $version =~ ^v[0-9]+\.[0-9]+\.[0-9]+(-[0-9A-Za-z.-]+)?$ ]] ||
	fail "usage: scripts/release.sh VERSION [OS/ARCH...], such as: v1.0.0 linux/arm64"
shift
(($# > 0)) || set -- {linux,darwin,windows}/{amd64,arm64}
for target; do
	[[ $target =~ ^(linux|darwin|windows)/(amd64|arm64)$ ]] ||
		fail "unknown target $target; choose linux, darwin or windows, and amd64 or arm64"
done
changes=$(git status --porcelain)
[[ -z $changes ]] || fail "the work tree has changes; commit them first"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/archives"

# Nothing of the builder's own set-up may reach the output.
export CGO_ENABLED=0 GOFLAGS=-mod=readonly GOWORK=off GOAMD64=v1 GOARM64=v8.0 TZ=UTC LC_ALL=C

for target; do
	os=${target%/*} arch=${target#*/}
	name=holdfast-$version-$os-$arch binary=holdfast format=tar.gz
	[[ $os != windows ]] || binary=holdfast.exe format=zip
	echo "building $name" >&2
	GOOS=$os GOARCH=$arch go build -trimpath -ldflags "-s -w -X main.releaseVersion=$version" \
		-o "$work/$binary" ./cmd/holdfast
	# git gives every entry the commit's time and a fixed owner, in both formats.
	git -c tar.umask=022 -c core.autocrlf=false archive --format="$format" --prefix="$name/" \
		--add-file="$work/$binary" -o "$work/archives/$name.$format" HEAD LICENSE README.md docs
done

checksum=(sha256sum)
command -v sha256sum >/dev/null || checksum=(shasum -a 256)
(cd "$work/archives" && "${checksum[@]}" holdfast-* >SHA256SUMS)

mkdir -p dist
rm -rf "dist/$version"
mv "$work/archives" "dist/$version"
cat "dist/$version/SHA256SUMS"
