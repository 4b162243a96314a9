name: Tote
uuid: 104d8f6d-9a40-4f9f-b8df-ebae24007fcd
# The format's list of licences lacks MIT, so this package is also offered under the nearest one on it.
license: cc by
rights_owner: The Tote contributors
